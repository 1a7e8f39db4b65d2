title: Nails are from 2.25 to 3.75 mm in diameter
clause: 4.8.2.1
why: >
  Table 2 can be adjusted only over this range, so a wall outside it counts for nothing. Plasterboard is not adjusted at
  all, so with nails thinner than its 2.65 mm it is left out, with a warning. A lining loses only itself.
remedy: Please specify nails within this range, or supply a test of the wall.
each: element
unit: mm
tests:
  - when: given(nail_diameter) && !tested
    actual: nail_diameter
    at_least: 'gypsum && (board_is_lining || nail_diameter >= 2.25) ? 2.65 : 2.25'
    warn_when: board_is_lining || gypsum && nail_diameter >= 2.25
    mark: nail_diameter
    says: "{subject} has nails of {actual}; its {board} counts only with nails of at least {limit}"
  - when: given(nail_diameter) && !tested
    actual: nail_diameter
    at_most: 3.75
    warn_when: board_is_lining
    mark: nail_diameter
    says: "{subject} has nails of {actual}; its {board} counts only with nails of at most {limit}"
  - when: given(second_nail_diameter) && second_counts
    actual: second_nail_diameter
    at_least: 'second_gypsum ? 2.65 : 2.25'
    warn_when: second_gypsum
    mark: second_nail_diameter
    says: "{subject} has nails of {actual} in its second board, which counts only with nails of at least {limit}"
  - when: given(second_nail_diameter) && second_counts
    actual: second_nail_diameter
    at_most: 3.75
    warn_when: second_gypsum
    mark: second_nail_diameter
    says: "{subject} has nails of {actual} in its second board, which counts only with nails of at most {limit}"
examples:
  - {given: {board: osb, nail_diameter: 2.25}, expect: pass}
  - {given: {board: osb, nail_diameter: 3.75}, expect: pass}
  - {given: {board: osb, nail_diameter: 2.2}, expect: fail}
  - {given: {board: osb, nail_diameter: 3.8}, expect: fail}
  - {given: {board: osb, second_board: osb, second_nail_diameter: 4}, expect: fail}
  - {given: {board: osb, second_board: plasterboard, second_nail_diameter: 2}, expect: warn}
  - {given: {board: plasterboard, nail_diameter: 2.65}, expect: pass}
  - {given: {board: plasterboard, nail_diameter: 2.5}, expect: warn}
  - {given: {board: plasterboard, nail_diameter: 2.2}, expect: fail}
  - {given: {board: osb, nail_diameter: 2.1, tested_resistance: 1.4}, expect: none}
