title: A chimney that is declared has its extra demand
clause: 5.3.4.5
why: A masonry chimney that leans on the building adds to its earthquake load.
remedy: Please add the demand for the chimney, from B1/AS3.
each: plan
when: any(blocks, .chimney ?? false)
require: any(blocks, .extra_earthquake_demand > 0)
otherwise: doubt
cells: ['first(filter(blocks, .chimney ?? false)).chimney']
says: A chimney is declared, but no block has an Extra earthquake demand for it
asks: What does it add, or does it stand by itself?
examples:
  - {plan: "Chimney,Unreinforced brick\nDirection,Line,Type\nAcross,A,EP1", expect: unchecked}
  - {plan: "Block,Chimney\nHouse,yes", expect: unchecked}
  - {plan: "Block,Chimney,Extra earthquake demand\nHouse,yes,90", expect: pass}
  - {plan: "Block,Chimney\nHouse,no", expect: none}
