element:
  has_second:
    label: The wall has a second board
    formula: (second_board ?? "none") != "none"
  second_row:
    formula: 'has_second ? table_row(second_board, second_thickness) ?? unlisted_board(second_board) : nil'
  second_counts:
    label: The second board counts
    clause: 4.7.2 b
    note: Beside a tested board, only where that gives at most 2.1 kN/m and the test did not already include both.
    formula: has_second && (!tested || test_value <= 2.1 && !tested_as_pair)
  second_gypsum:
    label: Second board is plasterboard or a separating wall
    formula: has_second && second_row.gypsum == "yes"
  second_plasterboard:
    formula: has_second && second_row.category == 3
  nailed_alike:
    takes: [second, main]
    note: Where both boards are plasterboard and only the main board's nailing is given, it is that of both.
    formula: '!given(second) && gypsum ? main : second'
  lining_spacing:
    lazy: true
    unit: mm
    quiet: true
    formula: nailed_alike(second_nail_spacing, nail_spacing)
  lining_diameter:
    lazy: true
    unit: mm
    quiet: true
    formula: nailed_alike(second_nail_diameter, nail_diameter)
  second_loose:
    lazy: true
    label: Second board is plasterboard nailed wider than 150 mm
    formula: second_gypsum && given(lining_spacing) && lining_spacing > 150
  second_lost:
    label: Second board is plasterboard that is not as Table 2 has it
    clause: 4.7.4.1 a
    formula: second_gypsum && (not_as_table_2(lining_spacing, lining_diameter) || second_too_thin)
  second_k101:
    label: K101 of the second board
    formula: diameter_factor(second_nail_diameter, second_gypsum)
  second_k102:
    label: K102 of the second board
    formula: spacing_factor(second_nail_spacing, second_gypsum, second_row.nail_spacing)
  second_ratio:
    label: B of the second board
    formula: min(1.25, second_thickness / second_row.thickness)
  second_k103:
    label: K103 of the second board
    formula: thickness_factor(second_thickness, second_ratio)
  addition_row:
    lazy: true
    note: A tested board that Table 2 lacks takes the row that adds least.
    formula: 'tested && !given(board_row) ? least(tables.boards, "added_by_others") : board_row'
  addition:
    lazy: true
    label: Addition for the second board
    unit: kN/m
    formula: 'second_row.category == 1 ? addition_row.added_by_category_1 : addition_row.added_by_others'
  second_value:
    label: Second board's part
    unit: kN/m
    formula:
      - {when: "!second_counts || second_lost", then: 0}
      - {when: gypsum && second_k102 > 1, then: addition * second_k101 * second_k103}
      - otherwise: addition * second_k101 * second_k102 * second_k103
