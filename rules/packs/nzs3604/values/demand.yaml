block:
  wind_table:
    quiet: true
    formula: 'level == "subfloor" ? "5.5" : level == "lower" ? "5.7" : "5.6"'
  wind_rows:
    note: Height to apex rounds up to a row. Roof height takes the rows on both sides, since rounding down alone is unsafe for tall roofs.
    formula: >
      filter(next_up(rows(tables.wind_demand, {table: wind_table}), "height_to_apex", height_to_apex),
             .roof_height == floor(roof_height) || .roof_height == ceil(roof_height))
  earthquake_table:
    quiet: true
    formula: >
      level != "subfloor" && foundation in ["slab", "tied perimeter wall"] ? "5.10" :
      level == "subfloor" ? (storeys == 1 ? "5.8" : storeys == 2 ? "5.9" : missing("the tables stop at two storeys")) :
      level == "single" ? "5.8" : "5.9"
  earthquake_row:
    note: The lightest row that is at least as heavy as the building in every position that the row names.
    formula: >
      using(roof_weight, cladding, roof_pitch,
        least(filter(next_up(rows(tables.earthquake_demand, {table: earthquake_table, level: level}), "pitch_up_to", roof_pitch),
          (.roof_weight == "heavy" || roof_weight == "light") &&
          (.cladding == "heavy" || cladding == "light" || .cladding == cladding) &&
          (!given(.lower_cladding) || .lower_cladding == "heavy" || lower_cladding == "light" || .lower_cladding == lower_cladding) &&
          (!given(.subfloor_cladding) || .subfloor_cladding == "heavy" || subfloor_cladding == "light" || .subfloor_cladding == subfloor_cladding)),
          "bu_per_m2"))
  earthquake_rate:
    unit: BU/m²
    clause: Tables 5.8 to 5.10
    formula: >
      storey == "deck" ? 7.5 :
      room_in_roof ? table_rate + 4 : table_rate
  table_rate:
    unit: BU/m²
    formula: 'storey != "subfloor" && founded_on == "tied perimeter wall" ? rate_over_tied_wall : earthquake_row.bu_per_m2'
  rate_over_tied_wall:
    label: Rate by Table 5.10 (BRANZ's advice for walls over a tied perimeter wall, not the standard's)
    unit: BU/m²
    formula: earthquake_row.bu_per_m2
  earthquake_from_tables:
    label: Earthquake demand from the tables
    unit: BU
    formula: earthquake_rate * earthquake_factor * floor_area + extra_earthquake_demand
  demand_unstated:
    formula: storey != "deck" && any(directions, given(.table_demand) && !given(.stated_demand))
  unaudited:
    note: The directions whose stated demand cannot be compared with the tables.
    formula: filter(directions, given(.stated_demand) && !given(.table_demand))

direction:
  wind_row:
    note: A hip roof uses the across value both ways; a mono-pitch, the larger of the two.
    formula: >
      using(level, height_to_apex, roof_height, roof_shape,
        greatest(filter(wind_rows, roof_shape == "mono" || .direction == (roof_shape == "hip" ? "across" : name)), "bu_per_m")
        ?? missing("Table " + wind_table + " has no row for a roof height of " + roof_height + " m with an apex of " + height_to_apex + " m"))
  wind_rate:
    unit: BU/m
    clause: Tables 5.5 to 5.7
    formula: wind_row.bu_per_m
  wall_dimension:
    unit: m
    formula: 'name == "across" ? building_length : building_width'
  exposed_dimension:
    unit: m
    clause: 5.2.6
    formula: 'eaves > 0 && roof_pitch > 25 ? wall_dimension + 2 * eaves : wall_dimension'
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
  demand:
    unit: BU
    apart: true
    note: The greater of the stated demand and the tables'; the stated one where the method is engineered.
    formula: 'given(stated_demand) && demand_method == "engineered" ? stated_demand : max(known(stated_demand, table_demand))'
  rests_on_tables:
    formula: given(table_demand) && !(given(stated_demand) && demand_method == "engineered")
  rests_on_wind_tables:
    formula: for_case("wind", rests_on_tables) && storey != "deck"
  rests_on_earthquake_tables:
    formula: for_case("earthquake", rests_on_tables) && storey != "deck"
  demand_basis:
    formula: >
      !given(demand) ? nil :
      !rests_on_tables ? "stated" :
      given(stated_demand) && stated_demand >= table_demand ? "stated; not less than the tables" :
      storey == "deck" ? "deck" :
      case == "wind" ? "Table " + wind_table : "Table " + earthquake_table
