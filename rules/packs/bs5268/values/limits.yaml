# A wall outside any of these ranges fails the rule of the same name, and counts for nothing.
element:
  height_in_range:
    clause: 4.9.1
    formula: height >= 2.1 && height <= 2.7
  diameter_in_range:
    label: Nail diameter in range
    clause: 4.8.2.1
    note: The range is that of K101, which a tested board does not take.
    formula: >
      (tested || !given(nail_diameter) || nail_diameter >= 2.25 && nail_diameter <= 3.75) &&
      (!given(second_nail_diameter) || !second_counts || second_nail_diameter >= 2.25 && second_nail_diameter <= 3.75)
  spacing_in_range:
    label: Nail spacing in range
    clause: 4.6.9
    formula: >
      (!given(nail_spacing) || nail_spacing >= 50 && nail_spacing <= 300) &&
      (!given(second_nail_spacing) || !second_counts || second_nail_spacing >= 50 && second_nail_spacing <= 300)
  least_thickness:
    unit: mm
    formula: 0.75 * board_row.thickness
  least_second_thickness:
    unit: mm
    formula: 0.75 * second_row.thickness
  thickness_in_range:
    clause: 4.8.2.3
    note: The range is that of K103, which a tested board does not take.
    formula: >
      (tested || !given(thickness) || thickness >= least_thickness) &&
      (!given(second_thickness) || !second_counts || second_thickness >= least_second_thickness)
  least_stud_depth:
    unit: mm
    clause: Table 2, notes 1 and 2
    formula: 'internal && !separating ? 63 : 72'
  studs_in_range:
    clause: Table 2, notes 1 to 3
    formula: (!given(stud_depth) || stud_depth >= least_stud_depth) && (!given(stud_spacing) || stud_spacing <= 610)
  in_range:
    label: Height, nails, thickness and studs are all in range
    formula: height_in_range && diameter_in_range && spacing_in_range && thickness_in_range && studs_in_range
