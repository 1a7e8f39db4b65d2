# A sheathed wall that is lined with plasterboard may be counted with its lining, or without (4.8.2.2, note).
element:
  board_is_lining:
    label: The main board is plasterboard, and the second a sheathing
    quiet: true
    formula: (second_counts && gypsum && !second_gypsum) ?? false
  closely_nailed:
    label: Closely nailed beside plasterboard
    clause: 4.8.2.2
    formula: '!tested && second_gypsum && k102 > 1'
  combined_value:
    lazy: true
    label: Both boards with K102 held to 1
    unit: kN/m
    clause: 4.8.2.2
    formula: board_row.resistance * k101 * k103 + second_value
  sheathing_value:
    label: The sheathing alone
    unit: kN/m
    formula: 'board_is_lining ? second_row.resistance * second_k101 * second_k102 * second_k103 : board_alone'
  basic_resistance:
    unit: kN/m
    note: Closer nailing does not raise a lined wall's value, so the better of that and the sheathing alone is taken.
    formula:
      - {when: "!has_second", then: board_alone}
      - {when: closely_nailed, then: "max(combined_value, board_alone)"}
      - {when: board_is_lining, then: "max(board_alone + second_value, sheathing_value)"}
      - otherwise: board_alone + second_value
  has_choice:
    label: The sheathing is worth more without its lining
    quiet: true
    formula: closely_nailed || board_is_lining
  plasterboard_value:
    label: Plasterboard's part
    unit: kN/m
    note: A separating wall is of category 2, so it is no part of this.
    formula:
      - {when: has_choice && sheathing_value >= basic_resistance, then: 0}
      - {when: plasterboard && second_plasterboard, then: board_alone + second_value}
      - {when: plasterboard, then: board_alone}
      - {when: second_plasterboard, then: second_value}
      - otherwise: 0
  has_plasterboard:
    formula: (plasterboard ?? false) || (second_plasterboard ?? false)
  separating:
    label: A separating wall
    formula: (board ?? "") == "separating wall" || (second_board ?? "") == "separating wall"
  gypsum_alone:
    label: Of plasterboard alone
    formula: gypsum && (!has_second || second_gypsum)
  unsheathed:
    label: Of category 3 alone
    formula: plasterboard && (!has_second || second_plasterboard)

  unlined_resistance:
    lazy: true
    label: Resistance without the lining
    unit: kN
    formula: frame_resistance * sheathing_value / basic_resistance
  sheathing_gained:
    lazy: true
    label: Sheathing gained without the lining
    unit: kN
    formula: unlined_resistance - sheathing_resistance
  masonry_lost:
    lazy: true
    label: Masonry lost without the lining
    unit: kN
    formula: masonry_resistance - min(masonry_resistance, 0.25 * unlined_resistance)

direction:
  sheathing_without:
    takes: [walls]
    formula: sheathing_resistance + total(walls, .sheathing_gained)
  plasterboard_without:
    takes: [walls]
    formula: min(plasterboard_resistance - total(walls, .plasterboard_resistance), 0.5 * sheathing_without(walls))
  resistance_without:
    takes: [walls]
    formula: sheathing_without(walls) + plasterboard_without(walls) + masonry_credited - total(walls, .masonry_lost)
  walls_with_choice:
    note: Leaving a lining out can help only where the plasterboard is over its limit.
    formula: filter(elements, .has_choice && .plasterboard_resistance > 0 && over_allowance)
  unlined_walls:
    label: Walls counted without their linings
    note: The choice that gives most. Of more than ten such walls, only runs from the first are tried.
    formula: 'first(sortBy(subsets(walls_with_choice), -resistance_without(#)))'
  sheathing_as_chosen:
    label: Category 1 and 2 resistance, with linings left out where that gives more
    unit: kN
    clause: 4.8.2.2
    formula: sheathing_without(unlined_walls)
  plasterboard_left:
    label: Plasterboard of the other walls
    unit: kN
    formula: plasterboard_resistance - total(unlined_walls, .plasterboard_resistance)
  plasterboard_as_chosen:
    label: Plasterboard credited
    unit: kN
    clause: 4.7.4.1
    formula: min(plasterboard_left, 0.5 * sheathing_as_chosen)
  masonry_as_chosen:
    label: Masonry credited
    unit: kN
    formula: 'masonry_credited == 0 ? 0 : masonry_credited - total(unlined_walls, .masonry_lost)'
