plan:
  lowest_pressure:
    label: Lowest pressure of the tables
    unit: kPa
    look_up: pressure
    where: {wind_class: wind_class}
    least: pressure
    gives: pressure

face:
  pressure_table:
    quiet: true
    formula:
      - {when: face_type == "flat", then: '"8.1"'}
      - {when: face_type == "long side", then: 'under_roof ? "8.2" : "8.3"'}
      - otherwise: 'under_roof ? "8.4" : "8.5"'
  flat_row:
    look_up: flat_pressure
    where: {wind_class: wind_class}
  sloping_pressure:
    takes: [table]
    look_up: pressure
    where: {table: table, wind_class: wind_class}
    interpolate: {building_width: building_width, roof_pitch: roof_pitch}
    gives: pressure
  table_pressure:
    label: Pressure from the tables
    unit: kPa
    clause: Tables 8.1 to 8.5
    note: Interpolated in width and pitch, and never extrapolated.
    formula: 'face_type == "flat" ? flat_row.pressure : sloping_pressure(pressure_table)'
  design_pressure:
    unit: kPa
    note: The greater of the stated pressure and the tables'.
    formula: max(known(pressure, table_pressure))
  pressure_basis:
    formula:
      - {when: "!given(design_pressure)", then: nil}
      - {when: "!given(table_pressure)", then: '"stated"'}
      - {when: given(pressure) && pressure >= table_pressure, then: '"stated; not less than Table " + pressure_table'}
      - otherwise: '"Table " + pressure_table'
  force:
    unit: kN
    clause: "8.3"
    formula: design_area * design_pressure

direction:
  force_on_faces:
    label: Force on the faces
    unit: kN
    formula: sum(faces, .force)
  table_force:
    label: Force at the tables' pressures
    unit: kN
    formula: sum(faces, .design_area * .table_pressure)
  design_force:
    label: Design racking force
    unit: kN
    note: >
      The greater of the stated force and that on the faces. A face that cannot be worked out leaves it unknown, since
      the faces might then give more than is stated.
    formula:
      - {when: len(faces) > 0 && given(racking_force), then: "max(racking_force, force_on_faces)"}
      - {when: len(faces) > 0, then: force_on_faces}
      - {when: given(racking_force), then: racking_force}
      - otherwise: using(racking_force, missing("no face gives an Area to work it out from"))
  force_basis:
    formula:
      - {when: "!given(design_force)", then: nil}
      - {when: len(faces) == 0, then: '"stated"'}
      - {when: given(racking_force) && racking_force >= force_on_faces, then: '"stated; not less than the faces give"'}
      - otherwise: '"the faces"'

  known_extent:
    label: Distance that the lines are known to span
    unit: m
    quiet: true
    formula: extent ?? greatest_spacing
  least_area:
    label: Area of the walls between the outermost lines
    unit: m²
    note: Half their height, with no roof. They are taken as 2.4 m high where the plan gives no Height.
    formula: known_extent * (lowest_wall ?? 2.4) / 2
  least_force:
    label: Force on those walls at the lowest pressure
    unit: kN
    formula: least_area * lowest_pressure
  force_above:
    lazy: true
    label: Racking force on the upper storey
    unit: kN
    formula: first(filter(upper_storey.directions, .axis == axis)).design_force
