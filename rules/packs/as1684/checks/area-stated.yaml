title: The stated area is no less than the dimensions give
clause: Figure 8.2
why: An area that is too small understates the racking force. The greater of the two is used.
remedy: Please show how this area was worked out.
each: face
when: given(area) && given(face_length) && (roof_known || design_area > area)
actual: area
at_least: 0.98 * design_area
nominal: design_area
unit: m²
mark: area
otherwise: warn
says: "{subject}: the area is stated as {actual}; {design_area} is used"
examples:
  - {given: {area: 9.8, face_length: 4, roof_height: 1, worked_area: 10}, expect: pass}
  - given: {level: single, face_type: flat, area: 15, face_length: 7.4, height: 2.4, roof_height: 1.53}
    expect: warn
    limit: 15.338
  - {given: {level: single, area: 5, face_length: 7.4, height: 2.4}, expect: warn}
  - {given: {area: 15}, expect: none}
