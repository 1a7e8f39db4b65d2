title: The stated pressure is no less than the tables give
clause: Tables 8.1 to 8.5
why: A pressure that is too low understates the racking force. The greater of the two is used.
remedy: Please show how this pressure was worked out.
each: face
when: given(pressure) && given(table_pressure)
actual: pressure
at_least: 0.99 * table_pressure
nominal: table_pressure
unit: kPa
mark: pressure
otherwise: warn
says: "{subject}: the pressure is stated as {actual}; Table {pressure_table} gives {table_pressure}"
examples:
  - {given: {wind_class: N3, face_type: flat, pressure: 1.386}, expect: pass}
  - {given: {wind_class: N3, face_type: flat, pressure: 1.38}, expect: warn}
  - {given: {wind_class: N3, face_type: flat}, expect: none}
