# Changes that may be suggested, the most preferred first. Each is tried on the whole plan before it is offered.
- for: &strength [total-demand, line-minimum, line-external, line-share, diaphragm-edge, element-length]
  each: element
  when: given(length) && !pile && number > 0
  change: length
  from: length
  up_to: length + room / number
  step: 0.1
  says: lengthen {name} on line {line.name} from {length} to {to}
- for: *strength
  each: element
  when: given(length_or_count) && !given(length) && !pile && number > 0
  change: length_or_count
  from: run
  up_to: run + room / number
  step: 0.1
  says: lengthen {name} on line {line.name} from {run} to {to} m
- for: &piles [total-demand, line-minimum, line-external, line-share, diaphragm-edge, pile-count]
  each: element
  when: pile
  change: count
  from: number
  up_to: number + 4
  step: 1
  says: increase {name} on line {line.name} from {number} to {to} piles
- for: *strength
  each: element
  when: listed && wall && product.maker != "BRANZ"
  change: type
  # The same maker's range, weakest first. An outside wall cannot be lined on both faces.
  to: >
    map(sortBy(filter(rows(tables.products, {edition: product.edition, per: "m"}),
      .type != type && .length_from <= run && ((external_length ?? 0) == 0 || !(.type contains "GS2" || .type == "BLG-H"))),
      .wind + .earthquake), .type)
  clears: [wind_rating, earthquake_rating, wind_bu, earthquake_bu]
  says: change {name} on line {line.name} from {type} to {to}
- for: *strength
  each: line
  when: '!under_floor'
  add: {element: {type: '"GS1-N"', height: tallest_wall}}
  change: length
  from: 0.3
  up_to: room
  step: 0.1
  says: add {to} of GS1-N to line {name}
- for: *piles
  each: line
  when: under_floor
  add: {element: {type: '"Anchor pile"'}}
  change: count
  from: 0
  up_to: 4
  step: 1
  says: add anchor piles to line {name} ({to} of them)
- for: [line-spacing]
  each: line
  when: '!under_floor'
  add:
    line: {position: round((position - gap / 2) * 10) / 10}
    element: {type: '"GS1-N"', height: tallest_wall}
  change: length
  from: 0.3
  up_to: 'min(6, (direction.name == "across" ? building_width : building_length) ?? 6)'
  step: 0.1
  says: add a line between {previous.name} and {name}, at {round((position - gap / 2) * 10) / 10} m, with {to} of GS1-N
- for: [line-spacing]
  each: line
  when: under_floor
  add:
    line: {position: round((position - gap / 2) * 10) / 10}
    element: {type: '"Anchor pile"'}
  change: count
  from: 0
  up_to: 6
  step: 1
  says: add a line between {previous.name} and {name}, at {round((position - gap / 2) * 10) / 10} m, with anchor piles ({to} of them)
- for: [line-spacing]
  each: line
  change: span_support
  to: '["dragon ties"]'
  says: fit {to} between lines {previous.name} and {name}
- for: [hold-downs]
  each: element
  change: hold_downs
  to: '["yes"]'
  says: fit hold-downs to {name} on line {line.name}
- for: [roof-braces]
  each: roof
  change: roof_braces
  from: roof_braces
  up_to: roof_braces + 20
  step: 1
  says: increase the braces of roof “{name}” from {roof_braces} to {to}
