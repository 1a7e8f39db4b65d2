title: Each board is at least three quarters as thick as Table 2's
clause: 4.8.2.3
why: >
  Table 2 cannot be adjusted for a thinner board, so its wall counts for nothing. A thin plasterboard lining loses only
  itself, with a warning. A board over 1.25 times as thick earns no more.
remedy: Please specify a thicker board, or supply a test of the wall.
each: element
unit: mm
tests:
  - when: given(thickness) && !tested
    actual: thickness
    at_least: least_thickness
    warn_when: board_is_lining
    mark: thickness
    says: "{subject} has {actual} {board}; it counts only from {limit}"
  - when: given(second_thickness) && second_counts
    actual: second_thickness
    at_least: least_second_thickness
    warn_when: second_gypsum
    mark: second_thickness
    says: "{subject} has {actual} {second_board} as its second board; it counts only from {limit}"
examples:
  - {given: {board: osb, thickness: 6.75}, expect: pass}
  - {given: {board: osb, thickness: 18}, expect: pass}
  - {given: {board: plywood, thickness: 7}, expect: fail, limit: 7.125}
  - {given: {board: osb, second_board: osb, second_thickness: 6}, expect: fail, limit: 6.75}
  - {given: {board: osb, second_board: plasterboard, second_thickness: 9}, expect: warn, limit: 9.375}
  - {given: {board: osb}, expect: none}
