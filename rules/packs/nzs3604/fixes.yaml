# What a repair may change, and how far. docs/repair.md gives the keys.
as_drawn:
  line:
    wall_to_hand:
      unit: m
      note: The stated wall, within the building. Failing that, the longest outside wall, or 2.4 m more than is drawn.
      formula: >
        min(known(line_length, stated_outside, building_run)) ?? direction.longest_outside ?? (wall_taken + 2.4)
    piles_to_hand:
      note: At 1 m centres, or four more than are drawn.
      formula: (floor(min(known(line_length, stated_outside, building_run))) + 1) ?? (piles_taken + 4)
    too_far:
      formula: (gap > greatest_gap) ?? false
    new_wall_height:
      unit: m
      note: That of the tallest wall on the line or, for a new line, in its direction.
      formula: 'any(elements, given(.height)) ? max(map(elements, .height)) : direction.stated_height'
  direction:
    building_run:
      unit: m
      formula: 'name == "across" ? building_width : building_length'
    longest_outside:
      unit: m
      formula: max(map(filter(lines, given(.stated_outside)), .stated_outside))
    stated_height:
      unit: m
      formula: 'any(elements, given(.height)) ? max(map(elements, .height)) : nil'

values:
  element:
    current_product:
      note: A wall with a rating of its own, or an older lining, is not known to hold that rating at another length.
      formula: listed && wall && !older_lining && number > 0
  line:
    stated_outside:
      unit: m
      formula: '(external_length ?? 0) > 0 ? external_length : nil'
    wall_taken:
      unit: m
      formula: 'total(elements, .pile ? 0 : (.run ?? 0) * .number)'
    piles_taken:
      formula: 'under_floor ? total(elements, .pile ? .number : 0) : 0'
    wall_free:
      unit: m
      note: Of lines that count as one, that of the fullest.
      formula: min(map(members, .wall_to_hand - .wall_taken))
    piles_free:
      formula: 'under_floor ? min(map(members, .piles_to_hand - .wall_taken - .piles_taken)) : 0'
    indoors:
      note: Only a wall that is known to be inside may be lined on both faces.
      formula: '!given(stated_outside) && !outermost && (given(place) || given(direction.longest_outside))'
    next_pile_rank:
      note: The outside lines take about two piles to each one on a line between them.
      formula: 'indoors ? 2 * piles_taken + 2 : piles_taken'
    equal_part:
      unit: m
      note: The gap back to the line before, in as few equal parts as will do.
      formula: 'gap / max(2, ceil(gap / (under_floor ? 5 : 6)))'
    roundly:
      takes: [figure]
      note: To 0.1 m, unless that could open a gap past its limit.
      formula: 'equal_part <= (under_floor ? 4.9 : 5.9) ? round(figure * 10) / 10 : figure'
    first_part:
      unit: m
      formula: roundly(equal_part)
    new_position:
      unit: m
      formula: roundly(position - gap + equal_part)

products:
  - {each: element, when: '!pile', product: type, amount: run * number, unit: m}
  - {each: element, when: pile, product: type, amount: number}

# The most preferred first. A designer's own BU figures are cleared wherever a change would leave them wrong.
changes:
  - for: &walls [total-demand, line-minimum, line-external, line-share, diaphragm-edge, element-length]
    each: element
    when: given(length) && current_product
    change: length
    from: length
    up_to: min(length + min(1.8, wall_free / number), wall_length ?? 6, 6)
    step: 0.1
    clears: &claims [wind_bu, earthquake_bu]
    says: &lengthen lengthen {name} on line {line.name} from {length} to {to}
  - for: *walls
    each: element
    when: given(length_or_count) && !given(length) && current_product
    change: length_or_count
    from: run
    up_to: min(run + min(1.8, wall_free / number), wall_length ?? 6, 6)
    step: 0.1
    clears: *claims
    says: lengthen {name} on line {line.name} from {run} to {to} m
  - for: *walls
    each: element
    when: current_product && min(rating_for_wind, rating_for_earthquake) < cap
    change: type
    # The same maker's range, weakest first.
    to: >
      map(sortBy(filter(rows(tables.products, {edition: product.edition}),
        (.wind > rating_for_wind || .earthquake > rating_for_earthquake) && .per == "m" && .length_from <= run &&
        .type != type && (indoors || (.two_sided ?? "no") == "no")), .wind + .earthquake), .type)
    clears: [wind_rating, earthquake_rating, wind_bu, earthquake_bu, new_or_existing]
    says: change {name} on line {line.name} from {type} to {to}
  - for: &lines [total-demand, line-minimum, line-external, line-share, diaphragm-edge]
    each: line
    when: '!under_floor'
    add: {element: {type: '"GS1-N"', height: new_wall_height}}
    change: length
    from: 0.3
    up_to: min(2.4, wall_free)
    step: 0.1
    says: add {to} of GS1-N to line {name}
  - for: *lines
    each: line
    when: '!under_floor'
    add: {element: {type: '"GSP-H"', height: new_wall_height}}
    change: length
    from: 0.3
    up_to: min(4.8, wall_free)
    step: 0.1
    repeats: true
    says: add {to} of GSP-H to line {name}
  - for: *walls
    each: element
    when: wall && given(run) && (product.edition ?? "") != "EzyBrace 2016"
    change: type
    to: '["GS1-N", "BL1-H", "GSP-H"]'
    clears: [wind_rating, earthquake_rating, wind_bu, earthquake_bu, supplier, new_or_existing]
    last_resort: true
    says: rebuild {name} on line {line.name} as {to}{(", in place of " + type) ?? ""}

  - for: &piles [total-demand, line-minimum, line-external, line-share, diaphragm-edge, pile-count, pile-layout]
    each: element
    when: under_floor && type in ["Anchor pile", "Braced pile"]
    change: count
    from: number
    up_to: number + piles_free
    step: 1
    clears: [length, length_or_count, wind_bu, earthquake_bu]
    spread: next_pile_rank
    says: increase {name} on line {line.name} from {number} to {to} piles
  - for: *piles
    each: line
    when: under_floor && !any(elements, (.type ?? "") in ["Anchor pile", "Braced pile"])
    add: {element: {type: '"Anchor pile"'}}
    change: count
    from: 0
    up_to: piles_free
    step: 1
    spread: next_pile_rank
    says: add anchor piles to line {name} ({to} of them)
  - for: *piles
    each: element
    when: under_floor && type == "Cantilever pile"
    change: type
    to: '["Anchor pile"]'
    clears: [wind_rating, earthquake_rating, wind_bu, earthquake_bu]
    last_resort: true
    says: make the cantilever piles of {name} on line {line.name} anchor piles
  - for: *lines
    each: element
    when: under_floor && foundation_wall && given(length) && number > 0
    change: length
    from: length
    up_to: length + (wall_free - piles_taken) / number
    step: 0.1
    clears: *claims
    says: *lengthen

  - for: [line-spacing]
    each: line
    when: '!under_floor && span_support == "none" && gap <= 7.5'
    change: span_support
    to: '["dragon ties"]'
    says: fit {to} between lines {previous.name} and {name}
  - for: [line-spacing]
    each: direction
    when: '!under_floor && too_wide && greatest_spacing <= 7.5'
    change: span_support
    to: '["dragon ties"]'
    says: fit {to} in each gap between the lines {name} that is over 6 m
  # A new line is then braced like any other that is short.
  - for: [line-spacing, diaphragm]
    each: line
    when: given(measured_gap)
    add: {line: {}}
    change: position
    to: '[new_position]'
    also: &stale_gaps {spacing: nil, greatest_spacing: nil}
    repeats: true
    says: 'add line {new} at {to}, before line {name}; a {under_floor ? "row of piles" : "wall"} is needed there'
  - for: [line-spacing, diaphragm]
    each: line
    when: '!given(measured_gap) && !given(position)'
    add: {line: {}}
    change: spacing
    to: '[first_part]'
    also: {spacing: gap - first_part, greatest_spacing: nil}
    repeats: true
    says: >
      add line {new} between {previous.name} and {name}, {to} from {previous.name}; a
      {under_floor ? "row of piles" : "wall"} is needed there
  # Where the lines that there are cannot meet the demand, a gap that is too wide gets a wall, not dragon ties.
  - for: [total-demand]
    each: line
    when: '!under_floor && too_far && measured_gap > 6'
    add: {line: {position: new_position}, element: {type: '"GSP-H"', height: direction.stated_height}}
    change: length
    from: 0.3
    up_to: min(4.8, building_run ?? direction.longest_outside ?? 2.4)
    step: 0.1
    also: *stale_gaps
    last_resort: true
    says: add line {new} at {new_position}, before line {name}, with {to} of GSP-H; a wall is needed there
  - for: [step-line]
    each: direction
    when: given(measured_extent)
    add: {line: {}}
    change: position
    to: map(steps, .step_position)
    also: {greatest_spacing: nil}
    repeats: true
    says: >
      add line {new} at {to}, beneath the step; a {under_floor ? "row of piles" : "wall"} is needed there, up to the
      higher level

  - for: [top-plate-joint]
    each: element
    change: top_plate_joint
    to: '[top_plate_needed]'
    says: join the top plate of {name} on line {line.name} for {to}, not {top_plate_joint}
  - for: [hold-downs]
    each: element
    change: hold_downs
    to: '["yes"]'
    says: fit hold-downs to {name} on line {line.name}
  - for: [anchor-uplift]
    each: element
    change: anchor_capacity
    from: anchor_capacity
    up_to: 15
    step: 0.5
    says: anchor {name} on line {line.name} for {to}, not {anchor_capacity}
  - for: [wet-area]
    each: element
    change: type
    to: '["EP1"]'
    clears: [wind_rating, earthquake_rating, wind_bu, earthquake_bu, supplier]
    says: change {name} on line {line.name} from {type} to {to} plywood
  - for: [roof-braces]
    each: roof
    change: roof_braces
    from: roof_braces
    up_to: roof_braces + 50
    step: 1
    says: increase the braces of roof “{name}” from {roof_braces} to {to}

left:
  - for: [scope, slenderness, wing, angled-wall]
    says: A repair never changes the site or the shape of the building. It needs the designer.
  - for: [line-count]
    says: The schedule does not show where a second line could stand. It needs the designer.
  - for: [line-spacing]
    each: direction
    says: A new line can be placed only once the plan gives each line's Position or Spacing.
  - for: [step-line]
    each: step
    when: to_nearest_line < 1
    says: A new line would count as one with the line beside it, so that line or the step must move.
  - for: [element-length]
    each: element
    when: (shortest - run) * number > wall_free
    says: Its line has no room to lengthen it. It earns nothing, so the designer may take it out of the schedule.
