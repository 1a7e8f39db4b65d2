title: Studs are deep enough and close enough
clause: Table 2, notes 1 to 3
why: Table 2's figures hold only on such framing, so any other wall counts for nothing.
remedy: Please specify deeper or closer studs.
each: element
unit: mm
tests:
  - when: given(stud_depth)
    actual: stud_depth
    at_least: least_stud_depth
    mark: stud_depth
    says: >
      {subject} has studs {actual} deep; {separating ? "a separating" : internal ? "an internal" : "an external"} wall
      counts only with at least {limit}
  - when: given(stud_spacing)
    actual: stud_spacing
    at_most: 610
    mark: stud_spacing
    says: "{subject} has studs {actual} apart; a wall counts only with studs at most {limit} apart"
examples:
  - {given: {stud_depth: 72, stud_spacing: 610}, expect: pass}
  - {given: {stud_depth: 63, internal: yes}, expect: pass}
  - {given: {stud_depth: 62, internal: yes}, expect: fail}
  - {given: {stud_depth: 71}, expect: fail}
  - {given: {stud_depth: 63, internal: yes, board: separating wall}, expect: fail, limit: 72}
  - {given: {stud_spacing: 611}, expect: fail}
