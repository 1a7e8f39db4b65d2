title: The bracing in each direction meets the demand
clause: Tables 5.5 to 5.10
why: The bracing must carry the whole of the wind load, and of the earthquake load, to the ground.
remedy: Please add bracing in this direction, or show that the demand is lower.
each: direction
cases: [wind, earthquake]
strength: true
actual: capacity
at_least: demand
unit: BU
audit: table_demand
says: "{subject} has {actual} of {case} bracing against a demand of {limit}"
examples:
  - given: {earthquake_zone: 1, roof_pitch: 20, roof_weight: light, cladding: light, lower_cladding: light,
      floor_area: 10, wind_demand: 100}
    plan: |
      Block,Level,Foundation,Direction,Line,Type,Length
      First,upper,,Across,A,GS1-N,3
      Ground,lower,slab,Across,A,GS1-N,3
    expect: pass
  - {given: {capacity: 864, demand: 823}, expect: pass}
  - {given: {capacity: 823, demand: 823}, expect: pass}
  - {given: {capacity: 822.9, demand: 823}, expect: fail}
  - {given: {capacity: 864}, expect: unchecked}
