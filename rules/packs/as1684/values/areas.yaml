block:
  under_roof:
    label: A single or upper storey
    formula: level in ["single", "upper"]
  highest_ceiling:
    unit: m
    formula: max(map(filter(faces, given(.height)), .height))
  highest_wall:
    unit: m
    formula: max(map(filter(elements, given(.height)), .height))
  lowest_wall:
    unit: m
    formula: min(map(filter(elements, given(.height)), .height))

face:
  ceiling_height:
    unit: m
    note: That of the block's highest wall, where the face gives none.
    formula: 'given(height) ? height : highest_wall ?? height'
  exposed_height:
    label: Height of wall that loads this storey
    unit: m
    note: A lower storey with no Height above is taken to carry one more like itself, on a floor frame 0.2 m deep.
    formula:
      - {when: under_roof, then: ceiling_height / 2}
      - {when: level == "lower" && !given(height_above), then: ceiling_height / 2 + 0.2 + ceiling_height}
      - otherwise: ceiling_height / 2 + height_above
  wall_area:
    unit: m²
    formula: face_length * exposed_height
  rise_from_pitch:
    label: Rise at this width and pitch
    unit: m
    formula: building_width / 2 * tan(roof_pitch)
  rise:
    unit: m
    quiet: true
    formula: either(roof_height, rise_from_pitch)
  roof_run:
    label: Length of the roof
    unit: m
    quiet: true
    formula: roof_length ?? face_length
  roof_area:
    unit: m²
    note: A gable, a skillion end and a hip end all show the wind a triangle.
    formula:
      - {when: face_type == "flat", then: face_length * (rise / 2 + roof_depth)}
      - {when: face_type == "hip end", then: roof_run * (rise / 2 + roof_depth)}
      - {when: given(hip_run), then: roof_run * (rise + roof_depth) - hip_run * rise / 2}
      - otherwise: roof_run * (rise + roof_depth)
  worked_area:
    label: Area from the dimensions
    unit: m²
    clause: Figure 8.2
    formula: wall_area + roof_area
  roof_known:
    label: The dimensions give the roof's area
    quiet: true
    note: A flat face may be a plain wall, so the building's pitch does not show that it has a roof.
    formula: given(roof_height) || (face_type ?? "flat") != "flat" && given(worked_area)
  design_area:
    label: Area of elevation
    unit: m²
    note: The greater of the stated area and the dimensions'. With no roof, the walls alone audit a stated area.
    formula:
      - {when: "!given(face_length)", then: area}
      - {when: "!given(area)", then: worked_area}
      - {when: roof_known, then: "max(area, worked_area)"}
      - otherwise: max(area, wall_area ?? 0)

  end_area:
    label: Area of an end of the building
    unit: m²
    quiet: true
    formula: building_width * (exposed_height + rise / 2 + 0.15)
  plain_end:
    label: An end as wide as the building
    note: A flat face may be any wall, so it is taken for an end only if its Area is within a fifth of an end's.
    formula: face_type != "long side" && abs(area / end_area - 1) <= 0.2
  face_span:
    label: Length
    unit: m
    quiet: true
    formula:
      - {when: given(face_length), then: face_length}
      - {when: plain_end, then: building_width}
      - {when: face_type == "long side" && len(direction.faces) == 1, then: building_length}
      - otherwise: face_length
  longest_span:
    label: Greatest likely length
    unit: m
    quiet: true
    formula: '!given(face_length) && plain_end ? building_width * max(1, area / end_area) : face_span'
