title: Each separating wall has at least 30 mm of plasterboard
clause: Table 2
why: A thinner one is plain plasterboard, which counts only up to half of what the sheathing resists.
remedy: Please specify two or more layers that come to 30 mm, or schedule the wall as plasterboard.
each: element
otherwise: warn
at_least: 30
says: "{subject} has {actual} of plasterboard; under {limit} it is counted as plain plasterboard, not a separating wall"
tests:
  - {when: 'given(thickness) && (board ?? "") == "separating wall"', actual: thickness, mark: thickness}
  - when: given(second_thickness) && (second_board ?? "") == "separating wall"
    actual: second_thickness
    mark: second_thickness
examples:
  - {given: {board: separating wall, thickness: 30}, expect: pass}
  - {given: {board: separating wall, thickness: 25}, expect: warn}
  - {given: {board: osb, second_board: separating wall, second_thickness: 25}, expect: warn}
  - {given: {board: osb, thickness: 9}, expect: none}
