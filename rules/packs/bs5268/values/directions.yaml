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
  facing_walls:
    note: The external walls of the other direction, which face this one's wind.
    formula: filter(block.elements, .axis != axis && !.internal)

  sheathing_resistance:
    label: Category 1 and 2 resistance
    unit: kN
    formula: using(name, sum(elements, .sheathing_resistance))
  has_plasterboard:
    formula: any(elements, .has_plasterboard)
  plasterboard_resistance:
    unit: kN
    formula: sum(elements, .plasterboard_resistance)
  plasterboard_allowance:
    label: Most that plasterboard may add
    unit: kN
    clause: 4.7.4.1
    formula: 0.5 * sheathing_resistance
  over_allowance:
    label: The plasterboard is over its limit
    formula: has_plasterboard && plasterboard_resistance > plasterboard_allowance
  plasterboard_credited:
    unit: kN
    formula: 'has_plasterboard ? min(plasterboard_resistance, plasterboard_allowance) : 0'
  masonry_credited:
    unit: kN
    clause: "4.10"
    formula: 'any(elements, .has_masonry) ? sum(elements, .masonry_resistance) : 0'
  resistance:
    label: Racking resistance
    unit: kN
    clause: "4.7"
    formula:
      - {when: len(unlined_walls) > 0, then: sheathing_as_chosen + plasterboard_as_chosen + masonry_as_chosen}
      - otherwise: sheathing_resistance + plasterboard_credited + masonry_credited
  plasterboard_fraction:
    label: Share of the plasterboard that counts
    formula: plasterboard_as_chosen / plasterboard_left
  masonry_in_doubt:
    label: Masonry credited beyond the walls' room for it
    unit: kN
    formula: total(elements, .masonry_beyond_room)
  spare:
    label: Resistance to spare
    unit: kN
    formula: resistance - design_load

  masonry_clad:
    formula: (masonry_support ?? "none") != "none"
  shielded:
    label: Shielded by masonry
    note: Without Storeys or Masonry openings, or beyond Table 1, no shielding is taken.
    formula: masonry_clad && given(storeys) && given(masonry_openings) && storeys <= 4 && masonry_openings <= 70
  shielding_factor:
    takes: [percentage]
    look_up: shielding
    where: {support: masonry_support}
    next_up: {storeys_up_to: storeys}
    interpolate: {openings: percentage}
    gives: factor
  k100:
    label: K100 (masonry shielding)
    clause: Table 1
    note: A spreadsheet holds 20% as 0.2, which would earn nearly the whole reduction, so a figure under 1 is queried.
    formula:
      - {when: "!shielded", then: 1}
      - when: masonry_openings > 0 && masonry_openings < 1
        then: missing("Masonry openings is " + masonry_openings + ", which may be a fraction; write 20 for 20%")
      - otherwise: shielding_factor(masonry_openings)
  design_load:
    unit: kN
    clause: 3.2.3
    formula: wind_load * k100

  gives_overturning:
    formula: given(overturning_moment) || given(restoring_moment)
  gives_sliding:
    formula: given(sliding_force) || given(sliding_resistance)
  load_below:
    label: Wind load on the storey below
    unit: kN
    formula:
      - {when: "!given(storey_below)", then: nil}
      - otherwise: sum(filter(plan.directions, .rank == storey_below && .axis == axis), .wind_load)

  placed:
    label: Every wall has a position
    formula: all(elements, given(.position)) ?? false
  extent:
    label: Distance between the outermost walls
    unit: m
    formula: max(map(elements, .position)) - min(map(elements, .position))
  centre_of_load:
    lazy: true
    unit: m
    note: Midway between the outermost walls, unless the plan gives a Load position.
    formula: 'given(load_position) ? load_position : min(map(elements, .position)) + extent / 2'
  centre_of_resistance:
    lazy: true
    unit: m
    formula: sum(elements, .wall_resistance * .position) / resistance
  eccentricity:
    lazy: true
    unit: m
    clause: "4.5"
    formula: abs(centre_of_resistance - centre_of_load)

block:
  direction_count:
    label: Number of directions
    quiet: true
    note: Opposite points of the compass are one direction.
    formula: len(distinct(map(filter(directions, given(.name)), .axis)))
  longest_side:
    unit: m
    formula: max(building_length, building_width ?? 0)
