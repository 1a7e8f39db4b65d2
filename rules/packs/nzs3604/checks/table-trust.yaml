title: The demand rests on no doubtful table figure
clause: Tables 5.2 to 5.10
why: The tables here are second-hand, and a few of their figures are out of step with their neighbours.
remedy: Please confirm this figure against your own copy of the standard.
each: direction
otherwise: warn
tests:
  - when: rests_on_wind_tables
    require: wind_row.trust != "doubtful"
    says: >
      {subject}: the wind demand rests on a doubtful figure,
      {wind_rate} in Table {wind_table} ({source(wind_row)}); compare it with the standard
  - when: rests_on_earthquake_tables
    require: earthquake_row.trust != "doubtful"
    says: >
      {subject}: the earthquake demand rests on a doubtful figure,
      {table_rate} in Table {earthquake_table} ({source(earthquake_row)}); compare it with the standard
  - when: rests_on_wind_tables && given(site_zone)
    require: zone_row.trust != "doubtful" && (hill_row.trust ?? "confirmed") != "doubtful"
    says: "{subject}: the wind zone rests on a doubtful figure in Tables 5.2 to 5.4; compare it with the standard"
examples:
  - given: {direction.name: across, wind_zone: H, level: subfloor, roof_shape: gable, height_to_apex: 5,
      roof_height: 1, building_length: 10}
    expect: pass
  - given: {direction.name: across, wind_zone: H, level: subfloor, roof_shape: gable, height_to_apex: 5,
      roof_height: 0.5, building_length: 10}
    expect: warn
  - {given: {wind_demand: 500}, expect: none}
