- each: direction
  when: given(racking_force) && force_on_faces > racking_force
  says: "{subject}: the racking force is stated as {racking_force}, but the faces give {force_on_faces}, which governs."
- each: face
  when: given(face_length) && (roof_known || !given(area)) && !given(roof_height) && given(rise)
  says: "{subject}: the roof is taken to rise {rise}, from its width and pitch."
- each: face
  when: given(face_length) && level == "lower" && !given(height_above)
  says: "Block {block.name}: the storey above is taken to be as high as this one, on a floor frame 0.2 m deep."
- each: element
  when: "!given(height) && wall_height > 2.7"
  says: "Block {block.name}: walls with no Height are taken to be as high as its highest ceiling, {wall_height}."
- each: line
  when: braced && gap == 0
  says: "{subject} is at the same position as line {line_before.name}, so the two count as one line."
- each: element
  when: "!listed && nominal"
  says: >
    {("“" + type + "”") ?? "An element with no Type"} is taken from its name or its Rating to be nominal bracing,
    which counts from 0.45 m long, and for at most half the racking force.
- each: element
  when: listed && product.trust == "lengths taken from type a"
  says: >
    Type {type} is taken to have the lengths of type a, {product.min_length} to {product.max_length} m. Compare them
    with Table 8.18.

- each: direction
  unchecked: true
  when: given(racking_force) && len(faces) == 0
  says: "Block {block.name}: the stated racking force is used without being audited, because no faces are scheduled."
- each: plan
  unchecked: true
  when: any(faces, given(.area) && !(given(.face_length) && .roof_known))
  says: The stated areas of elevation, for the faces that do not give Face length and Roof height.
- each: face
  unchecked: true
  when: given(pressure) && !given(table_pressure)
  says: >
    {subject}: the stated pressure is used without being audited against the tables, because {why(table_pressure)}.
- each: direction
  unchecked: true
  when: given(maximum_spacing) && !(fixed_spacing ?? false)
  says: "Block {block.name}: Maximum spacing is used as stated, without being compared with Tables 8.20 and 8.21."
- each: element
  unchecked: true
  when: "!listed && given(rating) && !nominal"
  says: >
    The Rating and allowed lengths of {("“" + type + "”") ?? "elements with no Type"}, which the listed types do not
    cover. The plan's own Rating is used.
- each: plan
  unchecked: true
  when: any(elements, !given(.top_fixing) && !given(.top_fixing_type))
  says: Top fixings (8.3.6.9), for the walls that do not give Top fixing or Top fixing type.
- each: plan
  unchecked: true
  when: any(elements, !given(.bottom_fixing) && .rate > 3.4)
  says: >
    Bottom fixings (8.3.6.10), for the walls that do not give Bottom fixing. Those over 3.4 kN/m need a specific one.
- each: plan
  unchecked: true
  when: any(elements, .plywood_g && !given(.thickness))
  says: The thickness of plywood (Table 8.18), for the panels of type g that do not give Thickness.
- each: plan
  unchecked: true
  when: any(directions, .angle_braces > 1 && !.slopes_given)
  says: Whether braces of type a stand in opposing pairs, where they do not give Slope.
- each: plan
  unchecked: true
  when: "!any(faces, given(.building_width) && given(.roof_pitch))"
  says: The limits of 16 m on width and 35° on pitch, because no face gives both Building width and Roof pitch.
- each: plan
  unchecked: true
  when: has_upper != has_lower
  says: The other storey, because only one of the upper and lower storeys is scheduled.
