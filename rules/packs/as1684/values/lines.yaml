line:
  capacity:
    unit: kN
    formula: 'len(elements) == 0 ? 0 : sum(elements, .capacity)'
  nominal_capacity:
    unit: kN
    formula: 'has_nominal ? sum(filter(elements, .nominal), .capacity) : 0'
  has_nominal:
    formula: any(elements, .nominal)
  braced:
    formula: any(elements, .braces)
  may_be_braced:
    note: A line whose bracing cannot be worked out is not passed over, so that its gaps are reported as unchecked.
    formula: braced ?? true
  line_before:
    note: The nearest braced line at a lesser position.
    formula: previous_with("may_be_braced")
  gap:
    unit: m
    note: Back to the braced line before. It is unknown until every braced line has a position, since any could lie between.
    formula: using(name, direction.extent, line_before.braced, position - line_before.position)
  separate:
    label: Braced, and at a position of its own
    formula: braced && using(name, (gap ?? 1) > 0)
  halfway:
    unit: m
    note: For suggestions.
    formula: round((position - gap / 2) * 10) / 10

direction:
  scheduled_capacity:
    label: Scheduled capacity
    unit: kN
    formula: 'len(lines) == 0 ? missing("no bracing is scheduled") : using(name, sum(lines, .capacity))'
  has_nominal:
    formula: any(lines, .has_nominal)
  nominal_capacity:
    unit: kN
    formula: sum(lines, .nominal_capacity)
  structural_capacity:
    unit: kN
    formula: scheduled_capacity - nominal_capacity
  nominal_allowance:
    label: Most that nominal bracing may resist
    unit: kN
    formula: 0.5 * design_force
  capacity:
    unit: kN
    note: Nominal bracing counts for at most half the racking force.
    formula: 'has_nominal ? structural_capacity + min(nominal_capacity, nominal_allowance) : scheduled_capacity'
  braced_lines:
    label: Number of braced lines
    quiet: true
    formula: 'len(lines) == 0 ? missing("no lines are named") : using(name, count(lines, .separate))'
  extent:
    label: Distance from the first braced line to the last
    unit: m
    formula: >
      using(name, max(map(filter(lines, .may_be_braced), .position)) - min(map(filter(lines, .may_be_braced), .position)))
  fixed_spacing:
    label: A single or upper storey in N1 or N2
    formula: wind_class in ["N1", "N2"] && level in ["single", "upper"]
  greatest_gap:
    unit: m
    clause: 8.3.6.7
    note: Where it is not known whether the 9 m limit applies, a stated Maximum spacing is held to it.
    formula: >
      !given(fixed_spacing) && given(maximum_spacing) ? min(9, maximum_spacing) :
      fixed_spacing ? 9 : maximum_spacing
  tallest_wall:
    unit: m
    note: For suggestions.
    formula: max(map(elements, .height)) ?? 2.7

block:
  direction_count:
    label: Number of directions
    quiet: true
    formula: count(directions, given(.name))
