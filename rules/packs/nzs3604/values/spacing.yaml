line:
  far_position:
    label: Position
    unit: m
    note: Of the last of the lines that count as this one.
    formula: max(map(members, .position))
  measured_gap:
    label: Gap
    unit: m
    quiet: true
    note: It is unknown until every line has a position, since any could lie between.
    formula: 'given(previous) ? using(measured_extent, position - previous.far_position) : nil'
  gap:
    unit: m
    note: >
      Back to the previous line. Greatest spacing is the gap itself between two lines. Among more it may still settle
      the spacing, so it is asked for, unless a diaphragm needs its own span.
    formula:
      - {when: '!given(previous)', then: nil}
      - {when: given(measured_gap), then: position - previous.far_position}
      - when: len(lines) == 2 || !given(greatest_spacing) && !any_diaphragm
        then: either(measured_gap, spacing, greatest_spacing)
      - otherwise: either(measured_gap, spacing)
  place:
    label: Position
    unit: m
    lazy: true
    quiet: true
    note: As stated, or else by adding up the gaps.
    formula:
      - {when: given(measured_extent) || !given(extent), then: position}
      - otherwise: total(earlier, .gap ?? 0) + (gap ?? 0)
  greatest_gap:
    unit: m
    formula:
      - {when: under_floor, then: 5}
      - {when: span_support == "diaphragm", then: 12}
      - {when: span_support == "dragon ties", then: 7.5}
      - otherwise: 6

direction:
  later_lines:
    lazy: true
    note: Each has a gap behind it.
    formula: filter(lines, given(.previous))
  placed_lines:
    lazy: true
    formula: filter(lines, given(.position))
  any_diaphragm:
    formula: any(lines, .has_diaphragm)
  measured_extent:
    label: Span of the lines
    unit: m
    formula: using(name, max(map(lines, .far_position)) - min(map(lines, .position)))
  extent:
    label: Span of the lines
    unit: m
    formula: 'given(measured_extent) ? measured_extent : sum(later_lines, .gap)'

  # Where the gaps are not all known, the rest may still be bounded.
  gaps_unknown:
    formula: len(lines) > 1 && !given(extent)
  tightest_limit:
    label: Spacing allowed
    unit: m
    quiet: true
    formula: 'gaps_unknown ? min(map(later_lines, .greatest_gap)) : nil'
  loosest_limit:
    label: Spacing allowed
    unit: m
    quiet: true
    formula: 'gaps_unknown ? max(map(later_lines, .greatest_gap)) : nil'
  widest_possible:
    label: Widest gap possible
    unit: m
    note: The stated Greatest spacing; failing that, the whole building.
    formula: 'given(greatest_spacing) ? greatest_spacing : wall_dimension + (wing_projection ?? 0)'
  even_gap:
    label: Gap if the lines were evenly spread
    unit: m
    note: The outer lines may each stand up to 1 m in from the building's ends.
    formula: 'gaps_unknown ? (wall_dimension - 2) / (line_count - 1) : nil'
  stated_limit:
    label: Spacing allowed with the support shown
    unit: m
    formula: 'gaps_unknown ? sum(later_lines, .greatest_gap) / (line_count - 1) : nil'
  utmost_limit:
    label: Spacing allowed with any support not ruled out
    unit: m
    note: A gap whose Span support is not stated could have a diaphragm.
    formula:
      - {when: '!gaps_unknown || under_floor', then: stated_limit}
      - otherwise: 'sum(later_lines, given(.span_support) ? .greatest_gap : 12) / (line_count - 1)'
  close_enough:
    label: No gap can be too wide
    formula: (widest_possible <= tightest_limit) ?? false
  too_wide:
    label: The Greatest spacing is too wide for any gap
    formula: (greatest_spacing > loosest_limit) ?? false
  too_few:
    label: The lines are too few for the building
    formula: (even_gap > utmost_limit) ?? false
  spacing_settled:
    formula: close_enough || too_wide || too_few
