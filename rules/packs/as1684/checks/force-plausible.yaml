title: The racking force is large enough for the building that is scheduled
clause: "8.3"
why: A slip in an area or a force lowers the demand, and the lines and the storey above can show it up.
remedy: Please show how the areas and the racking force were worked out.
each: direction
otherwise: doubt
tests:
  - actual: sum(faces, .design_area)
    at_least: least_area
    unit: m²
    warn_when: sum(faces, .design_area) >= least_area / 2
    cells: [first(faces).area, last(lines).place, greatest_spacing]
    says: "{subject} has faces of {actual}, but its lines span {known_extent}, so its walls alone come to {limit}"
  - actual: design_force
    at_least: least_force
    warn_when: design_force >= least_force / 2
    cells: [design_force, last(lines).place, greatest_spacing]
    says: >
      {subject} has a racking force of {actual}, but its lines span {known_extent}, so its walls alone take {limit}
      at the lowest pressure of {wind_class}
  - when: level == "lower"
    actual: design_force
    at_least: force_above
    says: "{subject} has a racking force of {actual}, although it carries an upper storey with {limit}"
  - each: face
    when: "!given(table_pressure)"
    actual: pressure
    at_least: lowest_pressure
    says: "{subject} has a pressure of {actual}, and no table for {wind_class} goes below {limit}"
examples:
  - {given: {wind_class: N2, pressure: 0.39}, expect: unchecked}
  - {given: {wind_class: N2, extent: 10, design_force: 4.8}, expect: pass}
  - {given: {wind_class: N2, extent: 10, design_force: 2.4}, expect: warn}
  - {given: {wind_class: N2, extent: 19, design_force: 3.48}, expect: unchecked}
  - {given: {extent: 19}, plan: "Direction,Face,Area\n1,Front,5.35", expect: unchecked}
  - {plan: "Block,Level,Direction,Racking force\nA,upper,1,20\nB,lower,1,45", expect: pass}
  - {plan: "Block,Level,Direction,Racking force\nA,upper,North,20\nB,lower,South,15", expect: unchecked}
