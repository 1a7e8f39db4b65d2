title: A line beside a diaphragm has 15 BU for each metre that the diaphragm spans
clause: 5.6.2
why: The lines at a diaphragm's edges take all the load that it gathers.
remedy: Please add bracing to this line.
each: line
cases: [wind, earthquake]
strength: true
when: has_diaphragm || next_has_diaphragm
actual: capacity
at_least: 15 * diaphragm_span
unit: BU
says: "{subject} has {actual} of {case} bracing; at 15 BU/m, the {diaphragm_span} of diaphragm beside it needs {limit}"
examples:
  - {given: {has_diaphragm: yes, gap: 8, capacity: 120}, expect: pass}
  - {given: {has_diaphragm: yes, gap: 8, capacity: 119}, expect: fail}
  - given: {capacity: 200}
    plan: "Direction,Line,Position,Span support\nAcross,A,0\n,B,7,diaphragm\n,C,15,diaphragm"
    expect: fail
    limit: 225
