title: The bracing in each direction scores at least 34%NBS
clause: C9.4.2
other_clauses: {C9.4.4.6: low_subfloor}
why: >
  Under 34% of the new building standard, a building may be earthquake-prone. A subfloor of 0.6 m or less is unlikely to
  endanger life if it fails, so it only warns.
remedy: Please strengthen the bracing in this direction, or supply an engineer's assessment.
each: direction
strength: true
actual: score
at_least: 34
unit: "%NBS"
audit: table_demand
warn_when: low_subfloor
says: >
  {subject} scores {actual}, with {capacity} of bracing against a demand of {scaled_demand};
  {low_subfloor ? "a subfloor this low does not govern, but " : ""}the earthquake-prone threshold is {limit}
examples:
  - {given: {capacity: 340, scaled_demand: 1000}, expect: pass}
  - {given: {capacity: 339, scaled_demand: 1000}, expect: fail}
  - given: {capacity: 100, demand: 1000, ductility: 3.5, performance_factor: 0.7, soil_class: C}
    expect: fail
    actual: 10
  - {given: {score: 20, level: subfloor, subfloor_height: 0.6}, expect: warn}
  - {given: {score: 20, level: subfloor, subfloor_height: 0.61}, expect: fail}
  - {given: {score: 20, level: subfloor}, expect: fail}
  - {given: {score: 20, level: single, subfloor_height: 0.5}, expect: fail}
  - {given: {capacity: 340}, expect: unchecked}
