line:
  named:
    quiet: true
    note: Missing where the schedule does not say which line its bracing is on.
    formula: using(name, true)
  capacity:
    unit: BU
    formula: 'len(elements) == 0 ? 0 : sum(elements, .capacity)'
  stepped_capacity:
    label: Capacity on the published ratings
    unit: BU
    formula: 'len(elements) == 0 ? 0 : sum(elements, .stepped_capacity)'
  held_length:
    label: Wall length
    unit: m
    quiet: true
    note: An External length of 0 marks an internal line, which is still held to its Line length.
    formula: 'given(line_length) && (external_length ?? 0) == 0 ? line_length : external_length'
  outermost:
    formula: given(position) && (!given(previous) || !given(next.position))
  far_position:
    label: Position
    unit: m
    note: Of the last of the lines that count as this one.
    formula: max(map(members, .position))
  gap:
    unit: m
    note: Back to the previous line. It is unknown until every line has a position, since any could lie between.
    formula: 'given(previous) ? using(direction.extent, position - previous.far_position) : nil'
  greatest_gap:
    unit: m
    formula: 'under_floor ? 5 : span_support == "diaphragm" ? 12 : span_support == "dragon ties" ? 7.5 : 6'
  has_diaphragm:
    formula: given(previous) && span_support == "diaphragm"
  diaphragm_span:
    unit: m
    note: The gap that a diaphragm spans to reach this line; both gaps, between two.
    formula: >
      has_diaphragm && (next.has_diaphragm ?? false) ? gap + next.gap :
      has_diaphragm ? gap : (next.has_diaphragm ?? false) ? next.gap : 0
  required:
    label: Greatest requirement
    unit: BU
    formula: max(100, 15 * (held_length ?? 0), (0.5 * demand / line_count) ?? 0, 15 * (diaphragm_span ?? 0))
  unbraced_length:
    unit: m
    note: For suggestions. A line of unstated length is allowed 2.4 m more bracing.
    formula: >
      ((min(known(line_length, (external_length ?? 0) > 0 ? external_length : nil))
        - (len(elements) == 0 ? 0 : sum(elements, ((.run ?? 0) * .number))))) ?? 2.4
  room:
    unit: m
    formula: min(map(members, .unbraced_length))

direction:
  capacity:
    unit: BU
    formula: using(name, sum(lines, .capacity))
  stepped_capacity:
    label: Capacity on the published ratings
    unit: BU
    formula: sum(lines, .stepped_capacity)
  line_count:
    label: Number of lines
    quiet: true
    formula: 'len(lines) == 0 ? missing("no lines are scheduled") : using(name, count(lines, .named))'
  extent:
    label: Distance from the first line to the last
    unit: m
    formula: using(name, max(map(lines, .far_position)) - min(map(lines, .position)))
  any_length_given:
    formula: any(lines, (.held_length ?? 0) > 0)
  bracing_piles:
    label: Anchor and braced piles
    formula: 'sum(elements, .type in ["Anchor pile", "Braced pile"] ? .number : 0)'
  has_foundation_wall:
    formula: any(elements, .foundation_wall)
  tallest_wall:
    unit: m
    formula: max(map(elements, .height)) ?? 2.4
