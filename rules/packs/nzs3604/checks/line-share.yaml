title: Each bracing line carries its share of the demand
clause: 5.4.7
other_clauses: {5.5.2: under_floor}
why: Bracing bunched in a few lines lets the rest of the building twist.
remedy: Please add bracing to this line, or spread the bracing more evenly.
each: line
cases: [wind, earthquake]
strength: true
actual: capacity
at_least: 0.5 * demand / line_count
unit: BU
audit: table_demand
says: "{subject} has {actual} of {case} bracing; half the demand, shared among {line_count} lines, is {limit}"
examples:
  - {given: {capacity: 144, demand: 824, line_count: 4}, expect: pass, limit: 103}
  - {given: {capacity: 103, demand: 824, line_count: 4}, expect: pass}
  - {given: {capacity: 102, demand: 824, line_count: 4}, expect: fail}
