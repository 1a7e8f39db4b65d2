# What a repair may change, and how far. docs/repair.md gives the keys.
as_drawn:
  line:
    wall_to_hand:
      unit: m
      note: A schedule does not give the length of a line, so each may take 3.6 m more than is drawn.
      formula: wall_taken + 3.6
    new_wall_height:
      unit: m
      formula: 'any(elements, given(.height)) ? max(map(elements, .height)) : direction.stated_height'
  direction:
    stated_height:
      unit: m
      formula: 'any(elements, given(.height)) ? max(map(elements, .height)) : nil'

values:
  line:
    wall_taken:
      unit: m
      formula: sum(elements, (.length ?? 0) * .count) ?? 0
    wall_free:
      unit: m
      formula: wall_to_hand - wall_taken
    on_line:
      formula: (" on line " + name) ?? ""
    equal_part:
      unit: m
      note: The gap back to the braced line before, in as few equal parts as will do.
      formula: gap / max(2, ceil(gap / greatest_gap))
    new_position:
      unit: m
      formula: 'equal_part <= greatest_gap - 0.1 ? round((position - gap + equal_part) * 10) / 10 : position - gap + equal_part'

products:
  - {each: element, product: '("type " + type) ?? "bracing with its own rating"', amount: length * count, unit: m}

# The most preferred first.
changes:
  - for: &strength [racking, brace-length, line-count, spacing]
    each: element
    when: listed && !nominal && count > 0
    change: length
    from: length
    up_to: min(product.max_length ?? (length + 1.2), length + wall_free / count)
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
    clears: [rating]
    says: change {name}{on_line} from type {type} to type {to}
  - for: [brace-length]
    each: element
    when: listed && nominal && count > 0
    change: length
    from: length
    up_to: length + wall_free / count
    step: 0.05
    says: *lengthen
  - for: [racking, line-count]
    each: line
    add: {element: {type: '"g"', height: new_wall_height}}
    change: length
    from: 0.8
    up_to: wall_free
    step: 0.1
    says: &add_plywood add {to} of type g plywood{(" to line " + name) ?? ""}
  - for: [racking]
    each: line
    add: {element: {type: '"h-B"', height: new_wall_height, bottom_fixing: '"specific"'}}
    change: length
    from: 0.8
    up_to: wall_free
    step: 0.1
    says: add {to} of type h-B plywood, with its specific bottom fixing{(", to line " + name) ?? ""}

  - for: [spacing]
    each: line
    beside: true
    when: '!braced'
    add: {element: {type: '"g"', height: new_wall_height}}
    change: length
    from: 0.8
    up_to: 0.9
    step: 0.1
    says: *add_plywood
  - for: [spacing]
    each: line
    when: given(new_position)
    add:
      line: {position: new_position}
      element: {type: '"g"', height: direction.stated_height}
    change: length
    from: 0.8
    up_to: 0.9
    step: 0.1
    repeats: true
    says: add line {new} at {new_position}, before line {name}, with {to} of type g plywood; a wall is needed there

  - for: [top-fixing]
    each: element
    change: top_fixing
    from: top_fixing
    up_to: capacity_of_one + 0.1
    step: 0.1
    says: strengthen the top fixing of {name}{on_line} from {top_fixing} to {to}
  - for: [bottom-fixing]
    each: element
    change: bottom_fixing
    to: '["specific"]'
    says: give {name}{on_line} a {to} bottom fixing
