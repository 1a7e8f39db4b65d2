title: Each product is at a level where it can brace
clause: 5.4, 5.5
why: >
  Piles and foundation walls brace only a subfloor or a deck, and plasterboard only a dry storey above one. Elsewhere
  they earn nothing.
remedy: Please move this element to the right block, or correct the block's Level.
otherwise: doubt
tests:
  - each: element
    when: given(level) || misplaced
    require: '!misplaced'
    cells: [type, level]
    says: '{subject} is {type}, in a {under_floor ? storey : "storey of walls"}, where it earns nothing'
  - each: block
    when: len(elements) > 0 && !given(level)
    require: '!unnamed_subfloor'
    cells: [first(elements).type]
    says: "{subject} has only piles or foundation walls, but no Level, so the rules for a subfloor are not applied"
    asks: Is it a subfloor or a deck?
examples:
  - {given: {level: subfloor, type: Anchor pile}, expect: pass}
  - {given: {level: single, type: Anchor pile}, expect: unchecked}
  - {given: {level: lower, type: Foundation wall}, expect: unchecked}
  - {given: {level: lower, type: Foundation wall, engineered: yes}, expect: pass}
  - {given: {level: single, type: Screw piles}, expect: unchecked}
  - {given: {level: subfloor, type: GS1-N}, expect: unchecked}
  - {given: {level: deck, type: BL1}, expect: unchecked}
  - {given: {level: subfloor, type: EP1}, expect: pass}
  - {plan: "Direction,Line,Type\nAcross,A,Anchor pile", expect: unchecked}
  - {plan: "Direction,Line,Type\nAcross,A,Anchor pile\n,B,GS1-N", expect: unchecked}
