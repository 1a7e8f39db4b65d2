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
  weaker_capacity:
    unit: BU
    lazy: true
    formula: min(for_case("wind", capacity), for_case("earthquake", capacity))
  unclaimed:
    label: Capacity that the schedule puts at 0
    unit: BU
    lazy: true
    formula: 'total(elements, (.claimed_bu ?? 1) == 0 ? .capacity : 0)'
  stated_minimum:
    label: The designer's line minimum
    unit: BU
    lazy: true
    formula: {wind: wind_minimum ?? line_minimum, earthquake: earthquake_minimum ?? line_minimum}
  claimed_total:
    label: The designer's total for the line
    unit: BU
    lazy: true
    formula: 'len(elements) > 0 && !any(elements, (.claimed_bu ?? 0) == 0) ? total(elements, .claimed_bu) : nil'
  held_length:
    label: Wall length
    unit: m
    quiet: true
    note: An External length of 0 marks an internal line, which is still held to its Line length.
    formula: 'given(line_length) && (external_length ?? 0) == 0 ? line_length : external_length'
  wall_to_hold:
    label: Wall length
    unit: m
    lazy: true
    quiet: true
    formula:
      - {when: any_length_given || !given(held_length), then: held_length}
      - otherwise: missing("every External length in this direction is 0")
  outermost:
    note: With no positions, the first and last lines are the outer ones unless two others show outside walls.
    formula:
      - {when: given(position), then: '!given(previous) || !given(next.position)'}
      - {when: given(previous) && given(next), then: false}
      - otherwise: given(extent) || outside_lines < 2
  has_diaphragm:
    formula: given(previous) && span_support == "diaphragm"
  next_has_diaphragm:
    formula: next.has_diaphragm ?? false
  diaphragm_span:
    unit: m
    lazy: true
    note: The gap that a diaphragm spans to reach this line; both gaps, between two.
    formula:
      - {when: has_diaphragm && next_has_diaphragm, then: gap + next.gap}
      - {when: has_diaphragm, then: gap}
      - {when: next_has_diaphragm, then: next.gap}
      - otherwise: 0
  required:
    label: Greatest requirement
    unit: BU
    lazy: true
    formula: max(100, 15 * (held_length ?? 0), (0.5 * demand / line_count) ?? 0, 15 * (diaphragm_span ?? 0))
  wall_available:
    unit: m
    lazy: true
    formula: 'min(known(line_length, (external_length ?? 0) > 0 ? external_length : nil))'
  unbraced_length:
    unit: m
    lazy: true
    note: For suggestions. A line of unstated length is allowed 2.4 m more bracing.
    formula: (wall_available - braced_length) ?? 2.4
  room:
    unit: m
    lazy: true
    formula: min(map(members, .unbraced_length))
  bracing_piles_here:
    label: Piles
    lazy: true
    formula: 'under_floor ? total(elements, .bracing_pile ? .number : 0) : 0'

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
  outside_lines:
    label: Lines that give a length of wall
    formula: count(lines, (.held_length ?? 0) > 0)
  any_length_given:
    formula: outside_lines > 0
  bracing_piles:
    label: Anchor and braced piles
    formula: sum(lines, .bracing_piles_here)
  piles_in_doubt:
    label: Supports of unknown kind could make up the four
    lazy: true
    formula: 'bracing_piles < 4 && bracing_piles + total(elements, .unknown_support ? .number : 0) >= 4'
  braced_by_wall:
    label: Has a foundation wall that earns something
    formula: any(elements, .foundation_wall && .foundation_rating * .reach > 0)
  pile_centre:
    label: Centre of the piles
    unit: m
    formula: 'storey == "subfloor" ? sum(lines, .bracing_piles_here * .place) / bracing_piles : nil'
  middle:
    unit: m
    lazy: true
    quiet: true
    formula: first(lines).place + extent / 2
  tallest_wall:
    unit: m
    formula: max(map(elements, .height)) ?? 2.4

step:
  distance_to:
    takes: [other]
    formula: min(map(other.members, abs(.position - step_position)))
  to_nearest_line:
    label: Distance to the nearest line
    unit: m
    note: A line with no position could be the nearest, so it is known without one only if a line is at the step.
    formula:
      - when: any(lines, distance_to(#) <= 0.1) ?? false
        then: min(map(filter(lines, given(.position)), distance_to(#)))
      - otherwise: min(map(lines, distance_to(#)))
