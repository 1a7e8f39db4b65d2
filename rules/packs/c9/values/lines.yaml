line:
  capacity:
    unit: BU
    formula: 'len(elements) == 0 ? 0 : sum(elements, .probable_capacity)'
  braced:
    formula: any(elements, .probable_capacity > 0)
  placed_and_braced:
    label: Braced, and with a position
    formula: braced && using(position, named)
  bounds_a_span:
    note: An unbraced line holds nothing up, but one at either end shows how far the building runs past its bracing.
    formula: given(position) && (outermost || braced)
  span_start:
    formula: 'bounds_a_span ? previous_with("bounds_a_span") : nil'
  span:
    unit: m
    note: Back to the last line that is braced.
    formula: position - span_start.far_position
  greatest_span:
    unit: m
    note: NZS 3604's spacing. Across unbraced lines, the least that any gap on the way allows.
    formula: >
      span_start == previous ? greatest_gap :
      min(map(filter(lines, given(.position) && .position > span_start.position && .position <= position), .greatest_gap))
  span_use:
    label: Span ÷ greatest span
    formula: span / greatest_span

direction:
  braced_lines:
    label: Number of braced lines
    formula: 'len(lines) == 0 ? missing("no lines are scheduled") : using(name, count(lines, .placed_and_braced))'
  widest:
    note: The line whose span is nearest to its limit, or furthest past it.
    formula: greatest(filter(lines, given(.span_use)), "span_use")
  distributed:
    formula: (braced_lines >= 2 && widest.span_use <= 1) ?? false
