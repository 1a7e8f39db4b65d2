plan:
  blocks_at:
    takes: [storey]
    formula: filter(blocks, (.level ?? "single") == storey)
  has_upper:
    label: An upper storey is scheduled
    formula: len(blocks_at("upper")) > 0
  has_lower:
    label: A lower storey is scheduled
    formula: len(blocks_at("lower")) > 0
  upper_storey:
    note: Only where one upper block stands on one lower block.
    formula: 'len(blocks_at("upper")) == 1 && len(blocks_at("lower")) == 1 ? first(blocks_at("upper")) : nil'

block:
  direction_count:
    label: Number of directions
    quiet: true
    note: Opposite points of the compass are one direction.
    formula: len(distinct(map(filter(directions, given(.name)), .axis)))

direction:
  axis:
    quiet: true
    note: Wind from opposite sides loads the same walls. A name that only refers to a side stands for itself.
    formula:
      - {when: 'name matches "parallel|perpendicular|normal|square|angles|across|along|wing"', then: lower(name)}
      - {when: 'name matches "north.?east|south.?west|^(ne|sw)(.(ne|sw))?$"', then: '"north-east"'}
      - {when: 'name matches "north.?west|south.?east|^(nw|se)(.(nw|se))?$"', then: '"north-west"'}
      - {when: 'name matches "north|south|^[ns](.?[ns]| to [ns])?$"', then: '"north-south"'}
      - {when: 'name matches "east|west|^[ew](.?[ew]| to [ew])?$"', then: '"east-west"'}
      - {when: 'name matches "front|back|rear"', then: '"front-back"'}
      - {when: 'name matches "left|right|side.to.side"', then: '"left-right"'}
      - {when: 'name matches "^[-+]?x[-+]?$"', then: '"x"'}
      - {when: 'name matches "^[-+]?y[-+]?$"', then: '"y"'}
      - {when: 'name matches "^(0|180) ?(°|deg|$)"', then: '"0°"'}
      - {when: 'name matches "^(90|270) ?(°|deg|$)"', then: '"90°"'}
      - otherwise: lower(name)
  span:
    label: Length of the faces
    unit: m
    note: The building's dimension across the wind, along which the lines are spaced.
    formula: sum(faces, .face_span)
  least_span:
    label: Length that the lines must span
    unit: m
    note: The faces of a lower storey may stand one above another, so only the longest is certain.
    formula: 'under_roof ? span : max(map(faces, .face_span))'
  widest_span:
    label: Most that the lines could span
    unit: m
    formula: sum(faces, .longest_span)
  depth:
    label: Length of the building along the wind
    unit: m
    formula: max(map(filter(block.directions, .axis != axis), .widest_span))
  longest_wall:
    label: Longest wall that could fit
    unit: m
    formula: (depth + 1) ?? max(25, (building_length + 1) ?? 0)
  tallest_wall:
    unit: m
    note: For suggestions.
    formula: max(map(elements, .wall_height)) ?? 2.7

  scheduled_capacity:
    label: Scheduled capacity
    unit: kN
    formula: 'len(lines) == 0 ? missing("no bracing is scheduled") : using(name, sum(lines, .capacity))'
  has_nominal:
    formula: any(lines, .has_nominal)
  nominal_capacity:
    unit: kN
    formula: sum(lines, .nominal_capacity)
  structural_capacity:
    unit: kN
    formula: scheduled_capacity - nominal_capacity
  nominal_allowance:
    label: Most that nominal bracing may resist
    unit: kN
    formula: 0.5 * design_force
  capacity:
    unit: kN
    note: Nominal bracing counts for at most half the racking force.
    formula: 'has_nominal ? structural_capacity + min(nominal_capacity, nominal_allowance) : scheduled_capacity'
