element:
  slender_studs:
    label: Studs under 72 mm deep
    formula: given(stud_depth) && stud_depth < 72
  reduced_resistance:
    lazy: true
    label: Basic resistance less 15% for studs under 72 mm
    unit: kN/m
    clause: Table 2, note 2
    formula: 0.85 * basic_resistance
  k104:
    label: K104 (height)
    clause: 4.9.1
    formula: 2.4 / height
  k105:
    label: K105 (length)
    clause: 4.9.2
    formula:
      - {when: counted_length <= 2.4, then: counted_length / 2.4}
      - {when: counted_length <= 4.8, then: (counted_length / 2.4) ^ 0.4}
      - otherwise: 1.32
  opening_share:
    label: Share of openings
    clause: 4.9.3
    formula: counted_openings / (counted_length * height)
  k106:
    label: K106 (openings)
    clause: 4.9.3
    formula: 'opening_share > 0.75 ? 0 : (1 - 1.3 * opening_share) ^ 2'
  k107:
    label: K107 (vertical load)
    clause: 4.9.5
    formula: 1 + (0.09 * counted_load - 0.0015 * counted_load ^ 2) * (2.4 / counted_length) ^ 0.4
  k108:
    label: K108 (interaction)
    clause: 4.9.6
    formula: 1.1
  frame_resistance:
    label: Resistance of the timber frame
    unit: kN
    clause: 4.7.2
    formula:
      - {when: "!in_range || given(counted_length) && counted_length == 0", then: 0}
      - {when: slender_studs, then: reduced_resistance * counted_length * k104 * k105 * k106 * k107 * k108}
      - otherwise: basic_resistance * counted_length * k104 * k105 * k106 * k107 * k108
  plasterboard_resistance:
    unit: kN
    formula:
      - {when: "!has_plasterboard || frame_resistance == 0", then: 0}
      - otherwise: frame_resistance * plasterboard_value / basic_resistance
  sheathing_resistance:
    label: Category 1 and 2 resistance
    unit: kN
    formula: frame_resistance - plasterboard_resistance

  has_masonry:
    label: The wall has masonry
    formula: given(masonry_length) && masonry_length > 0
  masonry_row:
    look_up: masonry
    next_down: {tie_density: tie_density}
  masonry_counts:
    label: The masonry is wide enough, and has enough ties
    clause: "4.10"
    formula: has_masonry && masonry_length >= 0.6 && given(masonry_row)
  masonry_offered:
    label: Resistance of the masonry
    unit: kN
    clause: Table 6
    formula: 'masonry_counts ? masonry_row.resistance * min(masonry_length, length) : 0'
  masonry_allowance:
    label: Most that masonry may add
    unit: kN
    clause: "4.10"
    note: The clause is for sheathed walls, so masonry adds nothing to a wall of plasterboard alone.
    formula: 'unsheathed ? 0 : 0.25 * frame_resistance'
  masonry_resistance:
    label: Masonry credited
    unit: kN
    formula: 'has_masonry ? min(masonry_offered, masonry_allowance) : 0'
  masonry_room:
    lazy: true
    label: Length of wall between its openings
    unit: m
    note: The openings are at least as wide as their area divided by the wall's height.
    formula: length - max(stated_area / height, total(openings, .opening_width ?? 0))
  masonry_beyond_room:
    label: Masonry credited beyond that length
    unit: kN
    formula: 'masonry_counts ? max(0, masonry_resistance - masonry_row.resistance * max(0, masonry_room)) : 0'

  counted_unlined:
    label: Counted without its lining
    quiet: true
    formula: has_choice && any(unlined_walls, .name == name)
  wall_resistance:
    label: Resistance credited
    unit: kN
    apart: true
    note: The wall's share of its direction's resistance, after the limit on plasterboard.
    formula:
      - {when: counted_unlined, then: unlined_resistance + masonry_resistance - masonry_lost}
      - {when: plasterboard_resistance == 0, then: frame_resistance + masonry_resistance}
      - otherwise: sheathing_resistance + plasterboard_resistance * plasterboard_fraction + masonry_resistance
  resistance_source:
    formula:
      - {when: "!in_range", then: '"nothing: outside the standard''s range"'}
      - {when: "!tested && given(board_row)", then: '"Table 2"'}
      - when: len(series) > 0 && !(given(tested_resistance) && tested_resistance < series_resistance)
        then: '"test series " + test_name'
      - {when: given(tested_resistance), then: '"the plan''s Tested resistance"'}
      - otherwise: '"not known"'
