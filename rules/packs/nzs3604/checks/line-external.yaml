title: Each external wall has at least 15 BU for each metre
clause: 5.4.7
other_clauses: {5.5.2: under_floor}
why: >
  The outside walls keep the building from twisting. BRANZ's examples ask this of every line and GIB's software only of
  external walls, so an internal line is held to it only where the plan gives its Line length.
remedy: Please add bracing to this line.
each: line
cases: [wind, earthquake]
strength: true
when: named && (given(held_length) || outermost || !any_length_given)
actual: capacity
at_least: 15 * wall_to_hold
unit: BU
says: "{subject} has {actual} of {case} bracing; at 15 BU/m, its {held_length} of wall needs {limit}"
examples:
  - {given: {capacity: 432, external_length: 10.6}, expect: pass, limit: 159}
  - {given: {capacity: 159, line_length: 10.6}, expect: pass}
  - {given: {capacity: 158, external_length: 10.6, line_length: 5}, expect: fail}
  - {given: {capacity: 100, external_length: 0, line_length: 8}, expect: fail, limit: 120}
  - {given: {capacity: 100, outermost: no, any_length_given: yes}, expect: none}
  - {given: {capacity: 100, outermost: yes, any_length_given: yes}, expect: unchecked}
  - {given: {capacity: 100, external_length: 0}, expect: unchecked}
  - given: {capacity: 100}
    plan: "Direction,Line,External length,Type\nAcross,A,5,GS1-N\n,B,,GS1-N"
    expect: unchecked
