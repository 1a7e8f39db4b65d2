title: Nails are from 50 to 300 mm apart
clause: 4.6.9
why: >
  Closer nails split the framing, and wider ones leave the board loose, so such a wall counts for nothing. Plasterboard
  nailed wider than 150 mm is left out, with a warning. A lining loses only itself.
remedy: Please specify a nail spacing within this range, and at most 150 mm for plasterboard that is to count.
each: element
unit: mm
tests:
  - when: given(nail_spacing)
    actual: nail_spacing
    at_least: 50
    warn_when: board_is_lining
    mark: nail_spacing
    says: "{subject} has nails {actual} apart; its board counts only with nails at least {limit} apart"
  - when: given(nail_spacing) && !board_is_lining
    actual: nail_spacing
    at_most: 300
    mark: nail_spacing
    says: "{subject} has nails {actual} apart; a wall counts only with nails at most {limit} apart"
  - when: given(nail_spacing) && (gypsum ?? false)
    actual: nail_spacing
    at_most: 150
    otherwise: warn
    mark: nail_spacing
    says: "{subject} has nails {actual} apart; plasterboard counts only with nails at most {limit} apart"
  - when: given(second_nail_spacing) && second_counts
    actual: second_nail_spacing
    at_least: 50
    warn_when: second_gypsum
    mark: second_nail_spacing
    says: "{subject} has nails {actual} apart in its second board, which counts only with at least {limit}"
  - when: given(second_nail_spacing) && second_counts
    actual: second_nail_spacing
    at_most: 'second_gypsum ? 150 : 300'
    warn_when: second_gypsum
    mark: second_nail_spacing
    says: "{subject} has nails {actual} apart in its second board, which counts only with at most {limit}"
examples:
  - {given: {board: osb, nail_spacing: 50}, expect: pass}
  - {given: {board: osb, nail_spacing: 300}, expect: pass}
  - {given: {board: osb, nail_spacing: 49}, expect: fail}
  - {given: {board: osb, nail_spacing: 301}, expect: fail}
  - {given: {board: osb, second_board: osb, second_nail_spacing: 40}, expect: fail}
  - {given: {board: osb, second_board: plasterboard, second_nail_spacing: 400}, expect: warn}
  - {given: {board: plasterboard, second_board: osb, nail_spacing: 400}, expect: warn}
  - {given: {board: plasterboard, nail_spacing: 150}, expect: pass}
  - {given: {board: separating wall, nail_spacing: 200}, expect: warn}
  - {given: {board: plasterboard, nail_spacing: 400}, expect: fail}
