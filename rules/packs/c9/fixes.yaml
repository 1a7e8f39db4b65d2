# Changes that may be suggested, the least work first. Each is tried on the whole plan before it is offered.
- for: [earthquake-prone]
  each: element
  when: existing && type in ["plasterboard 1 300", "plasterboard 2 300"]
  change: type
  to: '[type == "plasterboard 1 300" ? "plasterboard 1 150" : "plasterboard 2 150"]'
  says: refix {name} on line {line.name} at 150 mm centres, making it {to}
- for: [earthquake-prone]
  each: line
  when: '!under_floor'
  add: {element: {type: '"GS1-N"', height: tallest_wall}}
  change: length
  from: 1.1
  # One new wall must often make up the whole direction, so a line of unstated length is allowed a room's width.
  up_to: 'given(held_length) ? room : 4.8'
  step: 0.1
  says: add {to} of GS1-N to line {name}
- for: [earthquake-prone]
  each: line
  when: under_floor
  add: {element: {type: '"Anchor pile"'}}
  change: count
  from: 0
  up_to: 6
  step: 1
  says: add anchor piles to line {name} ({to} of them)
- for: [diaphragm]
  each: diaphragm
  change: diaphragm_type
  to: '[row(tables.diaphragms, {type: diaphragm_type}).renailed_type]'
  says: re-nail the sheet lining of diaphragm “{name}”, if it has one, making it {to}
