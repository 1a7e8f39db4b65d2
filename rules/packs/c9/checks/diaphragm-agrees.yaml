title: Each diaphragm's size and shear agree with the building
clause: C9.6.3
why: Its score is its depth over its shear, so a slip in either raises it tenfold.
remedy: Please confirm this diaphragm's dimensions, and show how its shear was worked out.
each: diaphragm
otherwise: doubt
tests:
  - actual: depth
    at_most: max(building_length, building_width) + slack
    says: "{subject} is {actual} deep, in a building of {building_length} by {building_width}"
  - actual: depth
    at_most: floor_area / 2
    unit: m
    says: "{subject} is {actual} deep, in a storey of only {floor_area}"
  # Half of what it would take over its own span, or over a short one of 3 m.
  - actual: shear
    at_least: 0.5 * storey_shear * min(1, (clear_span ?? 3) * depth / floor_area) / 2
    cells: [shear, depth]
    says: "{subject} has a shear of {actual}, but its part of the storey's {storey_shear} is at least {limit}"
    asks: Is it right, and in kN?
examples:
  - {given: {depth: 13, building_length: 12, building_width: 8}, expect: pass}
  - {given: {depth: 80, building_length: 12, building_width: 8}, expect: unchecked}
  - {given: {depth: 80, floor_area: 96}, expect: unchecked}
  - {given: {depth: 8, floor_area: 96, storey_shear: 80, shear: 5}, expect: pass}
  - {given: {depth: 8, floor_area: 96, storey_shear: 80, shear: 4}, expect: unchecked}
