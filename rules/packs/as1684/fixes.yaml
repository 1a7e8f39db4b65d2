# What a repair may change, and how far. ../README.md gives the keys.
as_drawn:
  line:
    wall_to_hand:
      unit: m
      note: >
        The building, where its faces give that; otherwise 3.6 m more than is drawn. Bracing that is not put on lines
        has two of them at least.
      formula: 'given(name) ? depth ?? (wall_taken + 3.6) : (2 * depth) ?? (wall_taken + 7.2)'
    walls_listed:
      note: The line's walls are listed with their lengths, so it has no others.
      formula: any(elements, given(.wall_length))
    new_wall_height:
      unit: m
      formula: 'any(elements, given(.height)) ? max(map(elements, .wall_height)) : direction.stated_height'
  direction:
    stated_height:
      unit: m
      formula: 'any(elements, given(.height)) ? max(map(elements, .wall_height)) : nil'

values:
  element:
    wall_to_fill:
      unit: m
      formula: '(wall_length / count) ?? (walls_listed ? length : 25)'
  line:
    wall_taken:
      unit: m
      formula: total(elements, (.length ?? 0) * .count)
    wall_free:
      unit: m
      formula: wall_to_hand - wall_taken
    on_line:
      formula: (" on line " + name) ?? ""
    equal_part:
      unit: m
      note: The gap back to the braced line before, in as few equal parts as will do.
      formula: gap / max(2, ceil(gap / greatest_gap))
    roundly:
      takes: [figure]
      note: To 0.1 m, unless that could open a gap past its limit.
      formula: 'equal_part <= greatest_gap - 0.1 ? round(figure * 10) / 10 : figure'
    first_part:
      unit: m
      formula: roundly(equal_part)
    new_position:
      unit: m
      formula: roundly(position - gap + equal_part)
  direction:
    force_short:
      unit: kN
      formula: design_force - capacity
  plan:
    plywood_types:
      note: The second serves where the first is withdrawn.
      formula: '["g", "h-A"]'

products:
  - {each: element, product: '("type " + type) ?? "bracing with its own rating"', amount: length * count, unit: m}

replace:
  - each: element
    change: type
    # Those that are as strong and suit its length come first, the weakest of them first.
    to: >
      map(sortBy(tables.products, (.kn_per_m >= (full_rate ?? 0) ? .kn_per_m : 100 - .kn_per_m) +
        (((.min_length <= length && length <= (.max_length ?? length)) ?? true) ? 0 : 1000)), .type)
    clears: [rating, slope, thickness]
    says: replace type {type} in {name}{on_line} with type {to}

# The most preferred first.
changes:
  - for: &strength [racking, brace-length, line-count, spacing, end-bracing]
    each: element
    when: listed && !nominal && count > 0
    change: length
    from: length
    up_to: min(product.max_length ?? wall_length ?? (length + 1.2), length + wall_free / count, wall_to_fill)
    step: 0.1
    says: &lengthen lengthen {name}{on_line} from {length} to {to}
  - for: [brace-length]
    each: element
    when: length > product.max_length
    change: length
    to: '[product.max_length]'
    says: shorten {name}{on_line} from {length} to {to}
  - for: *strength
    each: element
    when: listed
    change: type
    # Weakest first. Fixings that the new type outgrows are strengthened with it.
    to: >
      map(sortBy(filter(tables.products, .nominal == "no" && .kn_per_m > product.kn_per_m && .min_length <= length &&
        length <= (.max_length ?? length)), .kn_per_m), .type)
    clears: [rating, slope, thickness]
    says: change {name}{on_line} from type {type} to type {to}
  - for: [brace-length]
    each: element
    when: listed && nominal && count > 0
    change: length
    from: length
    up_to: min(length + wall_free / count, wall_to_fill)
    step: 0.05
    says: *lengthen
  - for: [racking, line-count]
    each: line
    when: '!walls_listed'
    add: {element: {type: plywood_types, height: new_wall_height}}
    change: length
    from: 0.8
    up_to: min(3.6, wall_free)
    step: 0.1
    says: &add_plywood add {to} of type {chosen} plywood{(" to line " + name) ?? ""}
  - for: [racking]
    each: line
    when: '!walls_listed'
    add: {element: {type: '"h-B"', height: new_wall_height, bottom_fixing: '"specific"'}}
    change: length
    from: 0.8
    up_to: min(3.6, wall_free)
    step: 0.1
    repeats: true
    says: add {to} of type h-B plywood, with its specific bottom fixing{(", to line " + name) ?? ""}

  - for: [spacing, end-bracing, nominal-spacing]
    each: line
    beside: true
    when: '!structural && !walls_listed'
    add: {element: {type: plywood_types, height: new_wall_height}}
    change: length
    from: 0.8
    up_to: 0.9
    step: 0.1
    says: *add_plywood
  - for: [spacing]
    each: line
    when: given(new_position) && !by_spacing
    add:
      line: {position: new_position}
      element: {type: plywood_types, height: direction.stated_height}
    change: length
    from: 0.8
    up_to: 0.9
    step: 0.1
    also: {spacing: nil, greatest_spacing: nil}
    repeats: true
    says: add line {new} at {new_position}, before line {name}, with {to} of type {chosen} plywood; a wall is needed there
  - for: [spacing]
    each: line
    when: by_spacing && line_before == previous
    add:
      line: {spacing: first_part}
      element: {type: plywood_types, height: direction.stated_height}
    change: length
    from: 0.8
    up_to: 0.9
    step: 0.1
    also: {spacing: gap - first_part, greatest_spacing: nil}
    repeats: true
    says: >
      add line {new} between {previous.name} and {name}, {first_part} from {previous.name}, with {to} of type {chosen} plywood;
      a wall is needed there

  - for: [top-fixing]
    each: element
    change: top_fixing
    from: top_fixing
    up_to: capacity_of_one + 0.1
    step: 0.1
    says: strengthen the top fixing of {name}{on_line} from {top_fixing} to {to}
  - for: [top-fixing]
    each: element
    when: listed_fixing
    change: top_fixing_count
    from: top_fixing_count
    # No closer than the studs.
    up_to: length / 0.45 + 1
    step: 1
    says: fix the top of {name}{on_line} with {to} connections of type {top_fixing_type}, not {top_fixing_count}
  - for: [top-fixing]
    each: element
    when: listed_fixing
    change: top_fixing_type
    to: 'map(sortBy(filter(rows(tables.top_fixings, {joint_group: joint_group}), .kn > one_top_fixing), .kn), .type)'
    says: change the top fixing of {name}{on_line} from type {top_fixing_type} to type {to}
  - for: [plywood-thickness]
    each: element
    change: stud_spacing
    to: 'stud_spacing > 600 ? [600, 450] : nil'
    says: space the studs behind {name}{on_line} at {to}
  - for: [plywood-thickness]
    each: element
    change: thickness
    to: 'thickness < least_plywood ? [least_plywood] : nil'
    says: use {to} plywood for {name}{on_line}, not {thickness}
  - for: [opposing-braces]
    each: element
    when: angle_brace && slope != "opposed"
    change: slope
    to: '[count == 2 * floor(count / 2) ? "opposed" : slope == "left" ? "right" : "left"]'
    says: change the slope of {name}{on_line} from {slope} to {to}
  - for: [opposing-braces]
    each: element
    when: angle_brace
    change: type
    to: '["b"]'
    clears: [rating, slope]
    says: change {name}{on_line} from type {type} to type {to}, whose straps cross
  - for: [bottom-fixing]
    each: element
    change: bottom_fixing
    to: '["specific"]'
    says: give {name}{on_line} a {to} bottom fixing

left:
  - for: [racking]
    each: direction
    when: any(lines, .walls_listed) && force_short > 0
    # Type h-A resists 6.4 kN/m, and is rated from 0.6 m.
    says: >
      With the listed walls braced as strongly as they can be, this is still {force_short} short. Its lines need at
      least {max(0.6, ceil(10 * force_short / 6.4) / 10)} m more wall between them.
  - for: [scope]
    says: A repair never changes the shape of the building. It needs an engineer's design.
  - for: [line-count]
    says: The schedule does not show where a second line could stand. It needs the designer.
  - for: [spacing]
    each: direction
    says: A new line can be placed only once the plan gives each line's Position or Spacing.
