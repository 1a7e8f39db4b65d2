title: Each bracing line has at least 100 BU
clause: 5.4.7
other_clauses: {5.5.2: under_floor}
why: A line with less is too weak to hold the floor or ceiling that spans to it.
remedy: Please add bracing to this line.
each: line
cases: [wind, earthquake]
strength: true
when: named
actual: capacity
at_least: 100
unit: BU
says: "{subject} has {actual} of {case} bracing; every line needs at least {limit}"
examples:
  - {given: {capacity: 144}, expect: pass}
  - {given: {capacity: 100}, expect: pass}
  - {given: {capacity: 99.9}, expect: fail}
