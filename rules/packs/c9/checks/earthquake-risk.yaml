title: The bracing in each direction scores at least 67%NBS
clause: C9.4.2
other_clauses: {C9.4.4.6: low_subfloor}
why: Under 67% of the new building standard, a building is classed as an earthquake risk.
remedy: Please consider strengthening the bracing in this direction.
each: direction
actual: score
at_least: 67
unit: "%NBS"
otherwise: warn
audit: table_demand
says: >
  {subject} scores {actual};
  {low_subfloor ? "a subfloor this low does not govern, but " : ""}the earthquake-risk threshold is {limit}
examples:
  - {given: {score: 100}, expect: pass}
  - {given: {capacity: 670, scaled_demand: 1000}, expect: pass}
  - {given: {score: 66.9}, expect: warn}
