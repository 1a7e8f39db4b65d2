line:
  capacity:
    unit: kN
    formula: total(elements, .capacity)
  nominal_capacity:
    unit: kN
    formula: total(filter(elements, .nominal), .capacity)
  has_nominal:
    formula: any(elements, .nominal)
  braced:
    formula: any(elements, .braces)
  may_be_braced:
    note: A line whose bracing cannot be worked out is not passed over, so that its gaps are reported as unchecked.
    formula: braced ?? true
  structural:
    label: Has structural bracing
    formula: any(elements, .braces && !.nominal)
  scheduled_length:
    label: Length of its braces
    unit: m
    formula: total(elements, .length * .count)

  step:
    lazy: true
    label: Spacing
    unit: m
    quiet: true
    formula: 'given(previous) ? spacing : spacing ?? 0'
  place:
    label: Position
    unit: m
    quiet: true
    formula: 'by_spacing ? total(earlier, .step) + step : position'
  line_before:
    note: The nearest braced line at a lesser position.
    formula: previous_with("may_be_braced")
  gap:
    unit: m
    note: Back to the braced line before. It is unknown until every braced line is placed, since any could lie between.
    formula: using(name, direction.extent, line_before.braced, place - line_before.place)
  structural_gap:
    lazy: true
    label: Gap without nominal bracing
    unit: m
    formula: place - (previous_with("structural").place ?? first_braced)
  separate:
    label: Braced, and at a position of its own
    formula: braced && using(name, (gap ?? 1) > 0)
  halfway:
    unit: m
    note: For suggestions.
    formula: round((position - gap / 2) * 10) / 10

direction:
  by_spacing:
    label: The lines are placed by their Spacing
    quiet: true
    formula: any(lines, given(.spacing)) && count(lines, given(.position)) <= 1
  first_braced:
    label: Position of the first braced line
    unit: m
    formula: min(map(filter(lines, .may_be_braced), .place))
  last_braced:
    label: Position of the last braced line
    unit: m
    formula: max(map(filter(lines, .may_be_braced), .place))
  extent:
    label: Distance from the first braced line to the last
    unit: m
    formula: using(name, last_braced - first_braced)
  placed:
    label: Every braced line is placed
    quiet: true
    formula: given(extent) && all(lines, given(.name))
  braced_lines:
    label: Number of braced lines
    quiet: true
    note: Where no lines are named, a Greatest spacing shows that two braces or more stand on two lines at least.
    formula:
      - {when: len(lines) == 0, then: missing("no lines are named")}
      - when: given(greatest_spacing) && !any(lines, given(.name))
        then: min(2, total(filter(elements, .braces), .count))
      - otherwise: using(name, count(lines, .separate))

  fixed_spacing:
    label: A single or upper storey in N1 or N2
    formula: wind_class <= "N2" && under_roof
  greatest_gap:
    unit: m
    clause: 8.3.6.7
    note: No stated limit is taken as more than the 9 m of the lowest wind classes.
    formula: 'fixed_spacing ? 9 : min(9, maximum_spacing)'
  widest_gap:
    unit: m
    formula: max(map(filter(lines, .braced && given(.line_before)), .gap))
  even_gap:
    label: Gap with the lines evenly spaced
    unit: m
    note: The least that the widest gap can be, with the outermost lines within 1 m of the ends.
    formula: 'all(lines, given(.name)) ? (least_span - 2) / (len(lines) - 1) : nil'
  too_few_lines:
    quiet: true
    formula: (even_gap > (greatest_gap ?? 9) && (given(greatest_gap) || under_roof)) ?? false
  narrow_building:
    label: No gap could be over the limit
    quiet: true
    formula: (widest_span <= greatest_gap) ?? false
  gap_by_gap:
    label: Spacing is checked line by line
    quiet: true
    formula: placed || !(given(greatest_spacing) || too_few_lines || narrow_building)

  places:
    quiet: true
    formula: map(filter(lines, given(.place)), .place)
  unbraced_end:
    label: Distance from an outermost line to the nearest braced one
    unit: m
    formula: max(first_braced - min(places), max(places) - last_braced)
  end_gap:
    lazy: true
    label: Distance from an end of the faces to the nearest braced line
    unit: m
    note: Where positions are not measured from an end of the faces, the lines are taken to stand in the middle.
    formula:
      - {when: first_braced >= 0 && last_braced <= least_span, then: "max(first_braced, least_span - last_braced)"}
      - otherwise: (least_span - extent) / 2
