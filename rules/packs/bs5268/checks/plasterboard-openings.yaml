title: Each wall of plasterboard alone is a plain length, with no openings
clause: 4.7.4.3
why: An opening breaks such a wall into separate panels, which resist less than one wall with an opening.
remedy: Please list each plain length between openings as a wall of its own.
each: element
when: gypsum_alone && !internal
otherwise: doubt
require: "!has_openings"
cells: [board, counted_openings]
says: "{subject} is of plasterboard alone and has openings, so it must be split at them"
asks: How long is each plain length?
examples:
  - {given: {board: plasterboard}, expect: pass}
  - {given: {board: plasterboard, second_board: plasterboard, opening_area: 1.8}, expect: unchecked}
  - {given: {board: osb, second_board: plasterboard, opening_area: 1.8}, expect: none}
