title: The storeys that are scheduled are those of the dwelling
clause: 1.1 and 4.7
why: A storey that is left out is not checked, and too few storeys earn too much shielding from masonry.
remedy: Please schedule every storey, or correct the number of storeys.
each: plan
when: len(blocks) > 0
otherwise: doubt
cells: [storeys]
tests:
  - actual: storeys_scheduled
    at_least: storeys
    says: The dwelling has {limit} storeys, but the schedule covers only {actual}, so the rest are not checked
    asks: Where are the walls of the others?
  - actual: storeys_named
    at_most: storeys
    says: Storeys is {limit}, but the names of the blocks ({join(map(blocks, .name), ", ")}) need at least {actual}
    asks: Which is right?
examples:
  - {plan: "Storeys,2\nBlock,Board\nGround,osb\nGround garage,osb\nFirst,osb", expect: pass}
  - {plan: "Storeys,1\nBlock,Board\nHouse,osb\nGarage,osb", expect: pass}
  - {plan: "Storeys,3\nBlock,Board\nLevel 1,osb\nLevel 2,osb\nLevel 3,osb", expect: pass}
  - {plan: "Storeys,3\nBlock,Board\nSecond,osb", expect: unchecked}
  - {plan: "Storeys,2\nBlock,Board\nGround front,osb\nGround rear,osb", expect: unchecked}
  - {plan: "Storeys,2\nBlock,Board\nHouse,osb\nGarage,osb", expect: unchecked}
  - {plan: "Storeys,2\nBlock,Board\nGround,osb\nFirst,osb\nSecond,osb", expect: unchecked}
  - {plan: "Storeys,1\nBlock,Board\nLower,osb\nUpper,osb", expect: unchecked}
