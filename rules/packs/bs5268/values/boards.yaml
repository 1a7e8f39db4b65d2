plan:
  board_names:
    lazy: true
    quiet: true
    formula: join(map(tables.boards, .board), ", ")

element:
  table_row:
    takes: [material, thick]
    note: A separating wall under 30 mm thick is plain plasterboard.
    formula:
      - when: material == "separating wall" && given(thick) && thick < 30
        then: 'row(tables.boards, {board: "plasterboard"})'
      - otherwise: 'row(tables.boards, {board: material})'
  diameter_factor:
    takes: [diameter, is_gypsum]
    formula: '!given(diameter) || is_gypsum ? 1 : diameter / 3'
  spacing_factor:
    takes: [centres, is_gypsum, usual]
    formula: '!given(centres) || is_gypsum ? 1 : 1 / (0.6 * centres / usual + 0.4)'
  thickness_factor:
    takes: [thick, ratio]
    formula: 'given(thick) ? 2.8 * ratio - ratio ^ 2 - 0.8 : 1'
  not_as_table_2:
    takes: [centres, diameter]
    note: Plasterboard counts only with nails of 2.65 mm or more, at 150 mm or less (4.7.4.1 a).
    formula: '!within(centres, 50, 150) || !within(diameter, 2.65, 3.75)'

  unlisted_board:
    takes: [material]
    formula: missing("“" + material + "” is not a board of Table 2 (" + board_names + ")")
  board_row:
    formula: table_row(board, thickness) ?? using(unlisted_board(board), missing("it has no Tested resistance"))
  named_as_plasterboard:
    lazy: true
    quiet: true
    formula:
      - {when: "!given(board)", then: "false"}
      - when: 'board matches "plaster|gyp|wallboard|dry ?wall|dry ?lin|sheetrock|knauf|siniat|gtec|lafarge|^(gib|pb)"'
        then: "true"
      - otherwise: board matches "fireline|duraline|soundbloc|habito|(sound|fire|moisture) ?(panel|shield)"
  unlisted_plasterboard:
    lazy: true
    note: A tested board that Table 2 lacks is plasterboard if its name or its test series says so.
    formula: named_as_plasterboard || any(series, (.material_class ?? "other") == "plasterboard")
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
  lost:
    label: Plasterboard that is not as Table 2 has it
    clause: 4.7.4.1 a
    formula: loose || !tested && gypsum && (not_as_table_2(nail_spacing, nail_diameter) || too_thin)
  k101:
    label: K101 (nail diameter)
    clause: 4.8.2.1
    formula: diameter_factor(nail_diameter, gypsum)
  k102:
    label: K102 (nail spacing)
    clause: 4.8.2.2
    formula: spacing_factor(nail_spacing, gypsum, board_row.nail_spacing)
  thickness_ratio:
    label: B
    clause: 4.8.2.3
    formula: min(1.25, thickness / board_row.thickness)
  k103:
    label: K103 (thickness)
    clause: 4.8.2.3
    formula: thickness_factor(thickness, thickness_ratio)
  board_alone:
    label: Main board's part
    unit: kN/m
    clause: Table 2
    formula:
      - {when: lost, then: 0}
      - {when: tested, then: test_value}
      - otherwise: board_row.resistance * k101 * k102 * k103
