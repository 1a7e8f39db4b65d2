# A wall outside any of these ranges fails the rule of the same name, and counts for nothing. A plasterboard lining
# outside them loses only itself.
element:
  within:
    takes: [figure, low, high]
    formula: '!given(figure) || figure >= low && figure <= high'
  second_limited:
    label: The second board's ranges bear on the whole wall
    quiet: true
    formula: second_counts && !second_gypsum
  both_within:
    takes: [main, second, low, high]
    formula: (within(main, low, high) || board_is_lining) && (within(second, low, high) || !second_limited)
  height_in_range:
    clause: 4.9.1
    formula: height >= 2.1 && height <= 2.7
  diameter_in_range:
    label: Nail diameter in range
    clause: 4.8.2.1
    note: The range is that of K101, which a tested board does not take.
    formula: 'both_within(tested ? nil : nail_diameter, second_nail_diameter, 2.25, 3.75)'
  spacing_in_range:
    label: Nail spacing in range
    clause: 4.6.9
    formula: both_within(nail_spacing, second_nail_spacing, 50, 300)
  least_thickness:
    unit: mm
    formula: 0.75 * board_row.thickness
  least_second_thickness:
    unit: mm
    formula: 0.75 * second_row.thickness
  too_thin:
    quiet: true
    note: The range is that of K103, which a tested board does not take.
    formula: '!tested && given(thickness) && thickness < least_thickness'
  second_too_thin:
    quiet: true
    formula: given(second_thickness) && second_thickness < least_second_thickness
  thickness_in_range:
    clause: 4.8.2.3
    formula: (!too_thin || board_is_lining) && (!second_too_thin || !second_limited)
  least_stud_depth:
    unit: mm
    clause: Table 2, notes 1 and 2
    formula: 'internal && !separating ? 63 : 72'
  studs_in_range:
    clause: Table 2, notes 1 to 3
    formula: (!given(stud_depth) || stud_depth >= least_stud_depth) && within(stud_spacing, 0, 610)
  in_range:
    label: Height, nails, thickness and studs are all in range
    formula: height_in_range && diameter_in_range && spacing_in_range && thickness_in_range && studs_in_range
