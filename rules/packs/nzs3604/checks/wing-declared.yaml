title: A wing that is declared is measured or scheduled
clause: 5.1.5
why: Beyond 6 m, a wing must be braced by itself.
remedy: Please give the wing's projection, or schedule it as a block.
each: plan
when: any(blocks, .has_wings ?? false)
require: len(ground_storeys) > 1 || any(blocks, given(.wing_projection))
otherwise: doubt
cells: ['first(filter(blocks, .has_wings ?? false)).has_wings']
says: A wing is declared, but it has neither a block of its own nor a Wing projection
asks: How far does it project?
examples:
  - {plan: "Block,Wings\nHouse,yes", expect: unchecked}
  - {plan: "Block,Wings,Wing projection\nHouse,yes,4", expect: pass}
