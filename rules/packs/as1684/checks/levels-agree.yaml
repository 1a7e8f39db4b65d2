title: The storeys that are scheduled make one building
clause: 8.3.1
why: A lower storey that is taken for a single one gets a lower pressure and a wider spacing than it should.
remedy: Please confirm each block's Level, and schedule every storey.
each: plan
otherwise: doubt
tests:
  - when: has_upper && any(blocks, .level == "single")
    require: has_lower
    cells: [first(blocks).level, last(blocks).level]
    says: The plan has an upper storey and a single storey, but no lower one
    asks: Which block carries the upper storey?
  - when: storeys == 1
    require: "!has_upper && !has_lower"
    cells: [storeys, last(blocks).level]
    says: The plan states one storey, but schedules an upper or a lower one
  - when: storeys == 2 && all(blocks, given(.level))
    require: has_upper && has_lower
    cells: [storeys, first(blocks).level]
    says: The plan states two storeys, but does not schedule both an upper and a lower one
  - actual: storeys
    at_most: 2
    says: The plan states {actual} storeys, and the standard's tables are for one or two
examples:
  - {plan: "Storeys,2\nBlock,Racking force\nA,5", expect: pass, actual: 2}
  - {plan: "Storeys,2\nBlock,Level\nA,upper\nB,lower\nC,single", expect: pass}
  - {plan: "Block,Level\nA,upper\nB,single", expect: unchecked}
  - {plan: "Storeys,2\nBlock,Level\nA,single", expect: unchecked}
  - {plan: "Storeys,1\nBlock,Level\nA,upper", expect: unchecked}
  - {plan: "Storeys,3\nBlock,Level\nA,upper\nB,lower", expect: unchecked}
  - {plan: "Block,Level\nA,single", expect: none}
