face:
  pressure_table:
    quiet: true
    formula: >
      face_type == "flat" ? "8.1" :
      face_type == "long side" ? (level in ["single", "upper"] ? "8.2" : "8.3") :
      level in ["single", "upper"] ? "8.4" : "8.5"
  flat_row:
    formula: 'row(tables.flat_pressure, {wind_class: wind_class})'
  table_pressure:
    label: Pressure from the tables
    unit: kPa
    clause: Tables 8.1 to 8.5
    note: Interpolated in width and pitch, and never extrapolated.
    formula: >
      face_type == "flat" ? flat_row.pressure :
      interpolate(rows(tables.pressure, {table: pressure_table, wind_class: wind_class}), "pressure",
                  {building_width: building_width, roof_pitch: roof_pitch})
  design_pressure:
    unit: kPa
    note: The greater of the stated pressure and the tables'.
    formula: max(known(pressure, table_pressure))
  pressure_basis:
    formula: >
      !given(design_pressure) ? nil :
      !given(table_pressure) ? "stated" :
      given(pressure) && pressure >= table_pressure ? "stated; not less than Table " + pressure_table : "Table " + pressure_table
  force:
    unit: kN
    clause: "8.3"
    formula: area * design_pressure

direction:
  force_on_faces:
    label: Force on the faces
    unit: kN
    formula: sum(faces, .force)
  design_force:
    label: Design racking force
    unit: kN
    note: >
      The greater of the stated force and that on the faces. A face that cannot be worked out leaves it unknown, since
      the faces might then give more than is stated.
    formula: >
      len(faces) == 0 ? (given(racking_force) ? racking_force : using(racking_force, missing("no face gives an Area to work it out from"))) :
      given(racking_force) ? max(racking_force, force_on_faces) : force_on_faces
  force_basis:
    formula: >
      !given(design_force) ? nil :
      len(faces) == 0 ? "stated" :
      given(racking_force) && racking_force >= force_on_faces ? "stated; not less than the faces give" : "the faces"
