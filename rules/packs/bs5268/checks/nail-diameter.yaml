title: Nails are from 2.25 to 3.75 mm in diameter
clause: 4.8.2.1
why: >
  Table 2 can be adjusted only over this range, so a wall outside it counts for nothing. Plasterboard is not adjusted at
  all, so nails thinner than its 2.65 mm give a warning.
remedy: Please specify nails within this range, or supply a test of the wall.
each: element
unit: mm
tests:
  - when: given(nail_diameter) && !tested
    actual: nail_diameter
    at_least: 2.25
    mark: nail_diameter
    says: "{subject} has nails of {actual}; a wall counts only with nails of at least {limit}"
  - when: given(nail_diameter) && !tested
    actual: nail_diameter
    at_most: 3.75
    mark: nail_diameter
    says: "{subject} has nails of {actual}; a wall counts only with nails of at most {limit}"
  - when: given(nail_diameter) && !tested && (gypsum ?? false)
    actual: nail_diameter
    at_least: 2.65
    warn_when: "true"
    mark: nail_diameter
    says: "{subject} has plasterboard nails of {actual}; Table 2's figure is for nails of {limit}"
  - when: given(second_nail_diameter) && second_counts
    actual: second_nail_diameter
    at_least: 2.25
    mark: second_nail_diameter
    says: "{subject} has nails of {actual} in its second board; a wall counts only with nails of at least {limit}"
  - when: given(second_nail_diameter) && second_counts
    actual: second_nail_diameter
    at_most: 3.75
    mark: second_nail_diameter
    says: "{subject} has nails of {actual} in its second board; a wall counts only with nails of at most {limit}"
  - when: given(second_nail_diameter) && second_counts && second_gypsum
    actual: second_nail_diameter
    at_least: 2.65
    warn_when: "true"
    mark: second_nail_diameter
    says: "{subject} has plasterboard nails of {actual} in its second board; Table 2's figure is for nails of {limit}"
examples:
  - {given: {board: osb, nail_diameter: 2.25}, expect: pass}
  - {given: {board: osb, nail_diameter: 3.75}, expect: pass}
  - {given: {board: osb, nail_diameter: 2.2}, expect: fail}
  - {given: {board: osb, nail_diameter: 3.8}, expect: fail}
  - {given: {board: osb, second_board: osb, second_nail_diameter: 4}, expect: fail}
  - {given: {board: plasterboard, nail_diameter: 2.65}, expect: pass}
  - {given: {board: plasterboard, nail_diameter: 2.5}, expect: warn}
  - {given: {board: osb, nail_diameter: 2.1, tested_resistance: 1.4}, expect: none}
