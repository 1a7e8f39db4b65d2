title: A part basement that is declared is scheduled
clause: 5.3.4.4
why: The part of the building over it has two storeys, and takes their demand.
remedy: Please schedule the building as a two-storey part and a single-storey part.
each: plan
when: any(blocks, .part_basement ?? false)
require: has_lower || !any(blocks, given(.level)) && len(blocks) > 1
otherwise: doubt
cells: ['first(filter(blocks, .part_basement ?? false)).part_basement']
says: A part basement is declared, but no lower storey is scheduled for it
asks: How is it braced?
examples:
  - {plan: "Block,Level,Part basement\nHouse,single,yes", expect: unchecked}
  - {plan: "Block,Level,Part basement\nHouse,single,yes\nBasement,lower\nOver it,upper", expect: pass}
