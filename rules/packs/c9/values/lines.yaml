line:
  capacity:
    unit: BU
    formula: 'len(elements) == 0 ? 0 : sum(elements, .probable_capacity)'
  braced:
    note: A line of under 1 kN holds next to nothing. In a subfloor that does not govern, any bracing will do.
    formula: 'low_subfloor ? capacity > 0 : capacity >= 20'
  bounds_a_span:
    note: An unbraced line holds nothing up, but one at either end shows how far the building runs past its bracing.
    formula: given(place) && (outermost || braced)
  span_start:
    formula: 'bounds_a_span ? previous_with("bounds_a_span") : nil'
  span:
    unit: m
    note: Back to the last line that is braced.
    formula: 'given(extent) && !given(measured_extent) ? place - span_start.place : position - span_start.far_position'
  lines_spanned:
    lazy: true
    formula: filter(lines, given(.place) && .place > span_start.place && .place <= place)
  greatest_span:
    unit: m
    note: NZS 3604's spacing. Across unbraced lines, the least that any gap on the way allows.
    formula: 'span_start == previous ? greatest_gap : min(map(lines_spanned, .greatest_gap))'
  span_use:
    label: Span ÷ greatest span
    formula: span / greatest_span

direction:
  braced_lines:
    label: Number of braced lines
    formula: 'len(lines) == 0 ? missing("no lines are scheduled") : using(name, count(lines, .braced && .named))'
  all_braced:
    formula: all(lines, .braced) ?? true
  located:
    label: Every braced line is placed
    formula: '!any(lines, !given(.place) && (.braced ?? true))'
  spans_bounded:
    label: No span can be too wide
    note: Greatest spacing does not tell the span across an unbraced line.
    formula: close_enough && (all_braced || !given(greatest_spacing))
  widest:
    note: The line whose span is nearest to its limit, or furthest past it.
    formula: greatest(filter(lines, given(.span_use)), "span_use")
  distributed:
    formula: '(braced_lines >= 2 && (located ? widest.span_use <= 1 : spans_bounded)) ?? false'
