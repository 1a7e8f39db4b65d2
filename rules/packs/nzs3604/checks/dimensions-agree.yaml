title: The building's dimensions agree with each other
clause: 5.2.6, 5.3
why: The demand grows with each of them, so one that is too small lets too little bracing pass.
remedy: Please confirm these dimensions from the drawings.
otherwise: doubt
tests:
  # A Greatest spacing that is given once for the whole plan may be that of the other direction.
  - each: direction
    when: given(measured_extent) || own(greatest_spacing) || !given(greatest_spacing)
    actual: extent
    at_most: wall_dimension + slack
    cells: ['last(lines).position ?? last(lines).gap', wall_dimension]
    says: "{subject}: the lines span {actual}, in a building of {wall_dimension}"
  - each: direction
    when: gaps_unknown
    actual: max(map(placed_lines, .far_position)) - min(map(placed_lines, .position))
    at_most: wall_dimension + slack
    unit: m
    cells: [last(placed_lines).position, wall_dimension]
    says: "{subject}: the lines that have a Position span {actual}, in a building of {wall_dimension}"
  - each: block
    actual: floor_area
    at_least: building_length * building_width / 3
    unit: m²
    says: "{subject} has a floor area of {actual}, under a third of {building_length} by {building_width}"
  - each: block
    actual: floor_area
    at_most: 1.25 * building_length * building_width + (wing_projection ?? 0) * building_length
    unit: m²
    says: "{subject} has a floor area of {actual}, well over {building_length} by {building_width}"
  - each: block
    when: '!given(building_length) || !given(building_width)'
    actual: floor_area
    at_least: spanned_area / 3
    cells: [floor_area, last(first(directions).lines).position, last(last(directions).lines).position]
    says: "{subject} has a floor area of {actual}, under a third of the {spanned_area} that its lines span"
examples:
  - {plan: "Building length,6\nDirection,Line,Position,Type\nAcross,A,0\n,B,9\n,C,,EP1", expect: unchecked}
  - {given: {extent: 13, direction.name: across, direction.wall_dimension: 12}, expect: pass}
  - {given: {extent: 13.1, direction.wall_dimension: 12}, expect: unchecked}
  - {given: {floor_area: 24, building_length: 12, building_width: 6}, expect: pass}
  - {given: {floor_area: 7.2, building_length: 12, building_width: 6}, expect: unchecked}
  - {given: {floor_area: 91, building_length: 12, building_width: 6}, expect: unchecked}
  - {plan: "Floor area,7.2\nDirection,Line,Position\nAcross,A,0\n,B,12\nAlong,M,0\n,N,6", expect: unchecked}
