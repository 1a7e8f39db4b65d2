element:
  board_row:
    formula: >
      row(tables.boards, {board: board}) ??
      missing("“" + board + "” is not a board of Table 2 (" + join(map(tables.boards, .board), ", ") + "), and has no Tested resistance")
  unlisted_plasterboard:
    note: A tested board that Table 2 lacks is plasterboard if its name or its test series says so, and otherwise a sheathing.
    formula: >
      lower(board ?? "") contains "plaster" || lower(board ?? "") contains "gypsum" ||
      any(series, (.material_class ?? "other") == "plasterboard")
  gypsum:
    label: Board is plasterboard or a separating wall
    formula: 'tested && !given(board_row) ? unlisted_plasterboard : board_row.gypsum == "yes"'
  plasterboard:
    label: Board is plasterboard
    formula: 'tested && !given(board_row) ? unlisted_plasterboard : board_row.category == 3'
  loose:
    label: Plasterboard nailed wider than 150 mm
    clause: 4.8.2.2
    formula: given(nail_spacing) && nail_spacing > 150 && gypsum
  k101:
    label: K101 (nail diameter)
    clause: 4.8.2.1
    formula: '!given(nail_diameter) ? 1 : gypsum ? 1 : nail_diameter / 3'
  k102:
    label: K102 (nail spacing)
    clause: 4.8.2.2
    formula: '!given(nail_spacing) ? 1 : gypsum ? 1 : 1 / (0.6 * nail_spacing / board_row.nail_spacing + 0.4)'
  thickness_ratio:
    label: B
    clause: 4.8.2.3
    formula: min(1.25, thickness / board_row.thickness)
  k103:
    label: K103 (thickness)
    clause: 4.8.2.3
    formula: 'given(thickness) ? 2.8 * thickness_ratio - thickness_ratio ^ 2 - 0.8 : 1'
  board_alone:
    label: Main board's part
    unit: kN/m
    clause: Table 2
    formula: 'loose ? 0 : tested ? test_value : board_row.resistance * k101 * k102 * k103'

  has_second:
    label: The wall has a second board
    formula: (second_board ?? "none") != "none"
  second_row:
    formula: >
      !has_second ? nil : row(tables.boards, {board: second_board}) ??
      missing("the second board, “" + second_board + "”, is not a board of Table 2")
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
  second_loose:
    label: Second board is plasterboard nailed wider than 150 mm
    note: Where both boards are plasterboard and only one spacing is given, it is taken to be that of both.
    formula: 'second_gypsum && (given(second_nail_spacing) ? second_nail_spacing > 150 : loose)'
  second_k101:
    label: K101 of the second board
    clause: 4.8.2.1
    formula: '!given(second_nail_diameter) ? 1 : second_gypsum ? 1 : second_nail_diameter / 3'
  second_k102:
    label: K102 of the second board
    clause: 4.8.2.2
    formula: '!given(second_nail_spacing) ? 1 : second_gypsum ? 1 : 1 / (0.6 * second_nail_spacing / second_row.nail_spacing + 0.4)'
  second_ratio:
    label: B of the second board
    clause: 4.8.2.3
    formula: min(1.25, second_thickness / second_row.thickness)
  second_k103:
    label: K103 of the second board
    clause: 4.8.2.3
    formula: 'given(second_thickness) ? 2.8 * second_ratio - second_ratio ^ 2 - 0.8 : 1'
  addition_row:
    note: A tested board that Table 2 lacks takes the row that adds least.
    formula: 'tested && !given(board_row) ? least(tables.boards, "added_by_others") : board_row'
  addition:
    label: Addition for the second board
    unit: kN/m
    formula: 'second_row.category == 1 ? addition_row.added_by_category_1 : addition_row.added_by_others'
  second_value:
    label: Second board's part
    unit: kN/m
    formula: >
      !second_counts || second_loose ? 0 :
      addition * second_k101 * (gypsum && second_k102 > 1 ? min(1, second_k102) : second_k102) * second_k103

  closely_nailed:
    label: Closely nailed beside plasterboard
    clause: 4.8.2.2
    note: Closer nailing does not raise the combined value, so the better of that and the sheathing alone is taken.
    formula: '!tested && second_gypsum && k102 > 1'
  combined_value:
    label: Both boards with K102 held to 1
    unit: kN/m
    formula: board_row.resistance * k101 * k103 + second_value
  basic_resistance:
    unit: kN/m
    formula: 'closely_nailed ? max(combined_value, board_alone) : has_second ? board_alone + second_value : board_alone'
  plasterboard_value:
    label: Plasterboard's part
    unit: kN/m
    note: A separating wall is of category 2, so it is no part of this.
    formula: >
      closely_nailed && board_alone >= combined_value ? 0 :
      (plasterboard ? board_alone : 0) + (second_counts && second_plasterboard ? second_value : 0)
  has_plasterboard:
    formula: (plasterboard ?? false) || (second_plasterboard ?? false)
  separating:
    label: A separating wall
    formula: (board ?? "") == "separating wall" || (second_board ?? "") == "separating wall"
  gypsum_alone:
    label: Of plasterboard alone
    formula: gypsum && (!has_second || second_gypsum)
