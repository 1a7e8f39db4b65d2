element:
  listed_fixing:
    quiet: true
    formula: given(top_fixing_type) && any(tables.top_fixings, .type == top_fixing_type)
  one_top_fixing:
    lazy: true
    label: Capacity of one connection
    unit: kN
    clause: Table 8.22
    look_up: top_fixings
    where: {type: top_fixing_type, joint_group: joint_group}
    gives: kn
  top_capacity:
    lazy: true
    label: Capacity of the top fixing
    unit: kN
    note: With both a stated figure and a listed type, the lesser governs.
    formula:
      - {when: listed_fixing && given(top_fixing), then: "min(top_fixing, one_top_fixing * top_fixing_count)"}
      - {when: listed_fixing, then: one_top_fixing * top_fixing_count}
      - {when: given(top_fixing), then: top_fixing}
      - otherwise: using(missing("“" + top_fixing_type + "” is not a listed detail of Table 8.22"), top_fixing)

  plywood_g:
    quiet: true
    formula: (type ?? "") == "g"
  thickness_alone:
    quiet: true
    note: 7 mm suits every grade and framing in the table but F8 on wide studs with no noggings.
    formula: (thickness ?? 0) >= 7 && !given(stress_grade)
  thickness_on:
    takes: [studs]
    unit: mm
    look_up: plywood
    where: {stress_grade: stress_grade, noggings: 'noggings ? "yes" : "no"'}
    next_up: {stud_spacing: studs}
    gives: thickness
  least_plywood:
    lazy: true
    label: Least thickness
    unit: mm
    clause: Table 8.18 (g)
    note: Stud spacing is needed only where it decides.
    formula:
      - {when: given(stud_spacing), then: thickness_on(stud_spacing)}
      - {when: thickness >= thickness_on(600), then: thickness_on(600)}
      - {when: thickness < thickness_on(450), then: thickness_on(450)}
      - otherwise: thickness_on(stud_spacing)

  angle_brace:
    label: A brace of type a
    quiet: true
    formula: (type ?? "") == "a" && count > 0

direction:
  angle_braces:
    label: Braces of type a
    formula: total(filter(elements, .angle_brace), .count)
  slopes_given:
    quiet: true
    formula: all(filter(elements, .angle_brace), given(.slope)) ?? false
  sloping:
    takes: [way]
    formula: total(filter(elements, .angle_brace && .slope == way), .count)
  unopposed_braces:
    label: Braces with none to oppose them
    formula: abs(sloping("left") - sloping("right"))
