# What a repair may change, and how far. ../README.md gives the keys.
as_drawn:
  line:
    wall_to_hand:
      unit: m
      note: >
        The stated wall, within the building. Failing that, the walls that are listed, the longest outside wall, or
        2.4 m more than is drawn.
      formula: >
        min(known(line_length, stated_outside, building_run)) ??
        (walls_listed ? total(elements, .wall_length ?? .run ?? 0) : direction.longest_outside) ?? (wall_taken + 2.4)
    walls_listed:
      note: The line's walls are listed with their lengths, so it has no others.
      formula: '!under_floor && any(elements, given(.wall_length))'
    to_design:
      note: None of its walls is braced yet.
      formula: walls_listed && all(elements, .unbraced)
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
    longest_run:
      unit: m
      note: The whole of a listed wall, or else 1.8 m more than is drawn.
      formula:
        - {when: given(wall_length), then: 'min(wall_length / number, run + wall_free / number, 6)'}
        - {when: walls_listed, then: run}
        - otherwise: min(run + min(1.8, wall_free / number), 6)
    at_corner:
      note: The walls of a line are taken to be listed in their order along it.
      formula: '!indoors && (!given(previous) || !given(next))'
    design_rank:
      note: >
        The weakest line is braced first. Within it, both corners are braced, then those braces grow, shortest first,
        and only then is another wall used, longest first.
      formula: 'weaker_capacity + (!unbraced ? run : at_corner ? 0 : 100 - wall_length) / 1000'
    rated_rows:
      note: Of each current product that could stand here, the row for this length.
      formula: >
        map(filter(tables.products, .per == "m" && .length_from <= run && min(.wind, .earthquake) > 0 &&
          !(.edition contains "SR305") && (indoors || (.two_sided ?? "no") == "no") &&
          !((wet_area ?? false) && .maker matches "gib")),
          first(next_down(rows(tables.products, {type: .type}), "length_from", run)))
    stand_in_rank:
      takes: [row]
      note: >
        First those that are as strong, and then the rest. Of either, the same range before the usual range or the
        user's own list, and those before any other. Then the nearest in strength.
      formula: >
        (row.wind >= min(rating_for_wind ?? 0, cap) && row.earthquake >= min(rating_for_earthquake ?? 0, cap) ?
          row.wind + row.earthquake : 100000 - row.wind - row.earthquake) +
        (row.edition == (product.edition ?? "") ? 0 : row.edition in ["EzyBrace 2016", "your list"] ? 5000 : 10000)
    stand_ins:
      formula:
        - {when: pile, then: '["Anchor pile", "Braced pile", "Cantilever pile"]'}
        - {when: under_floor, then: '["EP1"]'}
        - {when: (len(rated_rows) ?? 0) == 0, then: plain_products}
        - otherwise: map(sortBy(rated_rows, stand_in_rank(#)), .type)
  line:
    stated_outside:
      unit: m
      formula: '(external_length ?? 0) > 0 ? external_length : nil'
    wall_taken:
      unit: m
      formula: total(elements, .scheduled_length)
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
    line_short:
      unit: BU
      formula: max(for_case("wind", required - capacity), for_case("earthquake", required - capacity))
  direction:
    direction_short:
      unit: BU
      formula: max(known(for_case("wind", demand - capacity), for_case("earthquake", demand - capacity)))
    wall_for:
      takes: [units]
      unit: m
      note: The length of GSP-H, which is about as strong as a wall can be, that earns some bracing units.
      formula: >
        ceil(10 * min(map(rows(tables.products, {type: "GSP-H"}),
          max(.length_from, units / min(cap, .wind, .earthquake) * max(1, (stated_height ?? 2.4) / 2.4))))) / 10
  plan:
    # Each list serves until its products are withdrawn, one after another.
    plain_products:
      formula: '["GS1-N", "BL1-H", "EP1"]'
    strong_products:
      formula: '["GSP-H", "BLP-H", "EP1"]'

products:
  - {each: element, when: '!pile && !unbraced', product: type, amount: run * number, unit: m}
  - {each: element, when: pile, product: type, amount: number}

replace:
  - each: element
    change: type
    holds: known(family.type)
    to: stand_ins
    clears: &ratings [wind_rating, earthquake_rating, wind_bu, earthquake_bu, supplier, engineered, new_or_existing]
    says: replace the {type} of {name} on line {line.name} with {to}

free_walls:
  - each: element
    when: >
      !under_floor && given(wall_length) && !given(type) && !given(run) && !specific_design &&
      !given(wind_rating) && !given(earthquake_rating) && !given(wind_bu) && !given(earthquake_bu)
    change: type
    to: '["Unbraced"]'
    says: leave {name} on line {line.name} unbraced

# The most preferred first. A designer's own BU figures are cleared wherever a change would leave them wrong.
changes:
  # A line with no bracing yet is filled a step at a time. A brace starts at 1.2 m, from which it earns its full rating.
  - for: &lines [total-demand, line-minimum, line-external, line-share, diaphragm-edge]
    each: element
    when: to_design && unbraced
    sets: {type: plain_products}
    change: length
    from: min(1.2, wall_length, wall_free) - 0.1
    up_to: min(1.2, wall_length, wall_free)
    step: 0.1
    clears: &extent [length_or_count, count]
    spread: design_rank
    may_warn: &no_height [assumed-geometry]
    says: &brace brace {name} on line {line.name} with {to} of {chosen}
  - for: *lines
    each: element
    when: to_design && current_product
    change: length
    from: length
    up_to: longest_run
    step: 0.1
    spread: design_rank
    says: &lengthen lengthen {name} on line {line.name} from {length} to {to}

  - for: &walls [total-demand, line-minimum, line-external, line-share, diaphragm-edge, element-length]
    each: element
    when: given(length) && current_product
    change: length
    from: length
    up_to: longest_run
    step: 0.1
    clears: &claims [wind_bu, earthquake_bu]
    says: *lengthen
  - for: *walls
    each: element
    when: given(length_or_count) && !given(length) && current_product
    change: length_or_count
    from: run
    up_to: longest_run
    step: 0.1
    clears: *claims
    says: lengthen {name} on line {line.name} from {run} to {to} m
  - for: *lines
    each: element
    when: unbraced && !under_floor
    sets: {type: plain_products}
    change: length
    from: 0.3
    up_to: min(wall_length, wall_free, 6)
    step: 0.1
    clears: *extent
    may_warn: *no_height
    says: *brace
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
  - for: *lines
    each: line
    when: '!under_floor && !walls_listed'
    add: {element: {type: plain_products, height: new_wall_height}}
    change: length
    from: 0.3
    up_to: min(2.4, wall_free)
    step: 0.1
    says: add {to} of {chosen} to line {name}
  - for: *lines
    each: line
    when: '!under_floor && !walls_listed'
    add: {element: {type: strong_products, height: new_wall_height}}
    change: length
    from: 0.3
    up_to: min(4.8, wall_free)
    step: 0.1
    repeats: true
    says: add {to} of {chosen} to line {name}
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
    add: {element: {type: '["Anchor pile", "Braced pile"]'}}
    change: count
    from: 0
    up_to: piles_free
    step: 1
    spread: next_pile_rank
    says: add {to} × {chosen} to line {name}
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
    add: {line: {position: new_position}, element: {type: strong_products, height: direction.stated_height}}
    change: length
    from: 0.3
    up_to: min(4.8, building_run ?? direction.longest_outside ?? 2.4)
    step: 0.1
    also: *stale_gaps
    last_resort: true
    says: add line {new} at {new_position}, before line {name}, with {to} of {chosen}; a wall is needed there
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
  - for: [two-sided-lining]
    each: element
    change: type
    to: stand_ins
    clears: *ratings
    says: change {name} on line {line.name} from {type} to {to}, which suits an outside wall
  - for: [roof-braces]
    each: roof
    change: roof_braces
    from: roof_braces
    up_to: roof_braces + 50
    step: 1
    says: increase the braces of roof “{name}” from {roof_braces} to {to}

left:
  - for: *lines
    each: line
    when: walls_listed && line_short > 0
    says: >
      With its listed walls braced as strongly as they can be, line {name} is still {line_short} short. It needs
      {wall_for(line_short)} m more wall.
  - for: *lines
    each: direction
    when: any(lines, .walls_listed) && direction_short > 0
    says: >
      With the listed walls braced as strongly as they can be, the bracing {name} is still {direction_short} short. Its
      lines need {wall_for(direction_short)} m more wall between them.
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
    when: shortest > longest_run
    says: There is no room to lengthen it. It earns nothing, so the designer may take it out of the schedule.
