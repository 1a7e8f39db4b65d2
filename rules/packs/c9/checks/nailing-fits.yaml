title: The nails of a couple fit within their board
clause: C9C.1, C9E.1
why: The strength grows with their spacing. The centres of nails along a stud are another figure.
remedy: Please give the distance between the two nails at one crossing.
when: nailed && boarding == "transverse"
otherwise: doubt
actual: nail_couple
at_most: board_width
says: "{subject} has nails {actual} apart, in a board {limit} wide"
tests:
  - each: element
  - each: diaphragm
examples:
  - {given: {sheathing: transverse, nail_couple: 150, board_width: 150}, expect: pass}
  - {given: {sheathing: transverse, nail_couple: 300, board_width: 150}, expect: unchecked}
