- each: direction
  when: given(racking_force) && force_on_faces > racking_force
  says: "{subject}: the racking force is stated as {racking_force}, but the faces give {force_on_faces}, which governs."
- each: line
  when: braced && gap == 0
  says: "{subject} is at the same position as line {line_before.name}, so the two count as one line."
- each: element
  when: '!listed && nominal'
  says: "“{type}” is taken from its name to be nominal bracing, which counts for at most half the racking force."
- each: element
  when: listed && product.trust == "lengths taken from type a"
  says: "Type {type} is taken to have the lengths of type a, {product.min_length} to {product.max_length} m. Compare them with Table 8.18."

- each: direction
  unchecked: true
  when: given(racking_force) && len(faces) == 0
  says: "Block {block.name}: the stated racking force is used without being audited, because no faces are scheduled."
- each: face
  unchecked: true
  when: given(pressure) && !given(table_pressure)
  says: "{subject}: the stated pressure is used without being audited against the tables, because {why(table_pressure)}."
- each: direction
  unchecked: true
  when: given(maximum_spacing) && !(fixed_spacing ?? false)
  says: "Block {block.name}: Maximum spacing is used as stated, without being compared with Tables 8.20 and 8.21."
- each: element
  unchecked: true
  when: '!listed && given(rating)'
  says: 'The Rating and allowed lengths of {("“" + type + "”") ?? "elements with no Type"}, which the listed types do not cover. The plan''s own Rating is used.'
- each: plan
  unchecked: true
  when: any(elements, !given(.top_fixing))
  says: Top fixings (8.3.6.9), for the walls that do not give Top fixing.
- each: plan
  unchecked: true
  when: any(elements, !given(.bottom_fixing) && .rate > 3.4)
  says: Bottom fixings (8.3.6.10), for the walls that do not give Bottom fixing. Those over 3.4 kN/m need a specific one.
- each: plan
  unchecked: true
  when: '!any(faces, given(.building_width) && given(.roof_pitch))'
  says: The limits of 16 m on width and 35° on pitch, because no face gives both Building width and Roof pitch.
- each: plan
  unchecked: true
  when: any(blocks, (.level ?? "single") == "upper") != any(blocks, (.level ?? "single") == "lower")
  says: The other storey, because only one of the upper and lower storeys is scheduled.
