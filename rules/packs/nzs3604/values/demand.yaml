block:
  wind_table:
    quiet: true
    formula:
      - {when: table_level == "subfloor", then: '"5.5"'}
      - {when: table_level == "lower", then: '"5.7"'}
      - otherwise: '"5.6"'
  earthquake_table:
    quiet: true
    formula:
      - when: table_level == "subfloor"
        then:
          - {when: storeys == 1, then: '"5.8"'}
          - {when: storeys == 2, then: '"5.9"'}
          - otherwise: missing("the tables stop at two storeys")
      - when: footing in ["slab", "tied perimeter wall"]
        then: '"5.10"'
      - {when: table_level == "single", then: '"5.8"'}
      - otherwise: '"5.9"'
  earthquake_row:
    note: The lightest row that is at least as heavy as the building in every position that the row names.
    look_up: earthquake_demand
    where: {table: earthquake_table, level: table_level}
    next_up: {pitch_up_to: roof_pitch}
    at_least:
      roof_weight: roof_weight
      cladding: cladding
      lower_cladding: lower_cladding
      subfloor_cladding: subfloor_cladding
    least: bu_per_m2
  earthquake_rate:
    unit: BU/m²
    clause: Tables 5.8 to 5.10
    formula:
      - {when: storey == "deck", then: 7.5}
      - {when: room_in_roof, then: table_rate + 4}
      - {when: over_tied_wall, then: rate_over_tied_wall}
      - otherwise: earthquake_row.bu_per_m2
  over_tied_wall:
    formula: storey != "subfloor" && (footing ?? "") == "tied perimeter wall"
  table_rate:
    unit: BU/m²
    formula: 'over_tied_wall ? rate_over_tied_wall : earthquake_row.bu_per_m2'
  rate_over_tied_wall:
    label: Rate by Table 5.10 (BRANZ's advice for walls over a tied perimeter wall, not the standard's)
    unit: BU/m²
    formula: earthquake_row.bu_per_m2
  earthquake_from_tables:
    label: Earthquake demand from the tables
    unit: BU
    formula:
      - when: extra_earthquake_demand > 0
        then: earthquake_rate * earthquake_factor * floor_area + extra_earthquake_demand
      - otherwise: earthquake_rate * earthquake_factor * floor_area
  demand_unstated:
    formula: storey != "deck" && any(directions, given(.table_demand) && !given(.stated_demand))
  greatest_stated:
    label: Greatest stated earthquake demand
    unit: BU
    lazy: true
    formula: max(map(directions, .earthquake_demand))

direction:
  wind_row:
    note: >
      Height to apex rounds up to a row. Roof height takes the greater of the rows on both sides, since rounding down
      alone is unsafe for tall roofs.
    look_up: wind_demand
    where: {table: wind_table, direction: wind_column}
    next_up: {height_to_apex: height_to_apex}
    at_least: {roof_height: floor(roof_height)}
    only: .roof_height <= ceil(roof_height)
    greatest: bu_per_m
  wind_column:
    quiet: true
    note: A hip roof uses the across value both ways; a mono-pitch, the larger of the two.
    formula:
      - {when: roof_shape == "hip", then: '"across"'}
      - {when: roof_shape == "mono", then: greater_column(wind_table)}
      - otherwise: name
  greater_column:
    takes: [table]
    look_up: wind_demand
    where: {table: table}
    next_up: {height_to_apex: height_to_apex}
    at_least: {roof_height: floor(roof_height)}
    only: .roof_height <= ceil(roof_height)
    greatest: bu_per_m
    gives: direction
  wind_rate:
    unit: BU/m
    clause: Tables 5.5 to 5.7
    formula: wind_row.bu_per_m
  exposed_dimension:
    unit: m
    clause: 5.2.6
    formula: 'name == "across" ? under_roof(building_length) : under_roof(building_width)'
  under_roof:
    takes: [side]
    formula: 'eaves > 0 && roof_pitch > 25 ? side + 2 * eaves : side'
  wind_from_tables:
    label: Wind demand from the tables
    unit: BU
    formula: 'storey == "deck" ? 0 : wind_rate * zone_factor * exposed_dimension'
  table_demand:
    label: Demand from the tables
    unit: BU
    formula: {wind: wind_from_tables, earthquake: earthquake_from_tables}
  stated_demand:
    unit: BU
    formula: {wind: wind_demand, earthquake: earthquake_demand}
  engineered_demand:
    label: The demand is engineered
    formula: given(stated_demand) && demand_method == "engineered"
  demand:
    unit: BU
    apart: true
    note: The greater of the stated demand and the tables'; the stated one where the method is engineered.
    formula: 'engineered_demand ? stated_demand : max(known(stated_demand, table_demand))'
  rests_on_tables:
    formula: given(table_demand) && !engineered_demand
  rests_on_wind_tables:
    formula: for_case("wind", rests_on_tables) && storey != "deck"
  rests_on_earthquake_tables:
    formula: for_case("earthquake", rests_on_tables) && storey != "deck"
  demand_basis:
    lazy: true
    formula:
      - {when: '!given(demand)', then: nil}
      - {when: '!rests_on_tables', then: '"stated"'}
      - when: given(stated_demand) && stated_demand >= table_demand
        then: '"stated; not less than the tables"'
      - {when: storey == "deck", then: '"deck"'}
      - {when: case == "wind", then: '"Table " + wind_table'}
      - otherwise: '"Table " + earthquake_table'

  audit_demand:
    label: Demand from the tables
    unit: BU
    quiet: true
    note: What a stated demand is compared with.
    formula: table_demand
  engineered_for_earthquake:
    lazy: true
    formula: given(earthquake_demand) && demand_method == "engineered"
  engineered_demand_covers:
    label: The engineered demand is no less than the tables'
    lazy: true
    formula: engineered_for_earthquake && ((earthquake_demand >= earthquake_from_tables) ?? true)
  soil_allowance:
    lazy: true
    note: The tables assume the worst soil where none is given. The engineer may know it for rock, which asks 60%.
    formula: {wind: 1, earthquake: 'given(soil_class) ? 1 : 0.6'}
  least_demand:
    label: Half the least that the tables ask of a building of this size
    unit: BU
    lazy: true
    note: Their lowest figures are 30 BU/m × 0.5 for wind, and 6 BU/m² × 0.3 for earthquake.
    formula:
      wind: 0.5 * 30 * 0.5 * (wall_dimension ?? extent)
      earthquake: 0.5 * 6 * 0.3 * (floor_area ?? (spanned_area / 3))
