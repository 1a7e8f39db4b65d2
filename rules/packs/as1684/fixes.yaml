# Changes that may be suggested, the most preferred first. Each is tried on the whole plan before it is offered.
- for: &strength [racking, brace-length, line-count, spacing]
  each: element
  when: count > 0
  change: length
  from: length
  up_to: product.max_length ?? (length + 1.2)
  step: 0.1
  says: lengthen {name}{(" on line " + line.name) ?? ""} from {length} to {to}
- for: [brace-length]
  each: element
  when: length > product.max_length
  change: length
  to: '[product.max_length]'
  says: shorten {name}{(" on line " + line.name) ?? ""} from {length} to {to}
- for: *strength
  each: element
  when: listed
  change: type
  # Weakest first. A type that would outgrow the wall's fixings is turned down when it is tried.
  to: >
    map(sortBy(filter(tables.products, .nominal == "no" && .kn_per_m > product.kn_per_m && .min_length <= length), .kn_per_m), .type)
  clears: [rating]
  says: change {name}{(" on line " + line.name) ?? ""} from type {type} to type {to}
- for: [racking, line-count, spacing]
  each: line
  add: {element: {type: '"g"', height: tallest_wall}}
  change: length
  from: 0.8
  up_to: 3.6
  step: 0.1
  says: add {to} of type g plywood{(" to line " + name) ?? ""}
- for: [spacing]
  each: line
  add:
    line: {position: halfway}
    element: {type: '"g"', height: tallest_wall}
  change: length
  from: 0.8
  up_to: 0.9
  step: 0.1
  says: add a line between {line_before.name} and {name}, at {halfway}, with {to} of type g plywood
- for: [top-fixing]
  each: element
  change: top_fixing
  from: top_fixing
  up_to: capacity_of_one + 0.1
  step: 0.1
  says: strengthen the top fixing of {name} from {top_fixing} to {to}
- for: [bottom-fixing]
  each: element
  change: bottom_fixing
  to: '["specific"]'
  says: give {name} a {to} bottom fixing
