# What a repair may change, and how far. ../README.md gives the keys.
as_drawn:
  line:
    wall_to_hand:
      unit: m
      note: The stated wall, within the building. Failing that, a room's width more than is drawn.
      formula: min(known(line_length, stated_outside, building_run)) ?? (wall_taken + 4.8)
    piles_to_hand:
      note: At 1 m centres, or six more than are drawn.
      formula: (floor(min(known(line_length, stated_outside, building_run))) + 1) ?? (piles_taken + 6)
    walls_listed:
      note: The line's walls are listed with their lengths, so it has no others.
      formula: any(elements, given(.wall_length))
    new_wall_height:
      unit: m
      formula: 'any(elements, given(.height)) ? max(map(elements, .height)) : direction.stated_height'
  direction:
    building_run:
      unit: m
      formula: 'name == "across" ? building_width : building_length'
    stated_height:
      unit: m
      formula: 'any(elements, given(.height)) ? max(map(elements, .height)) : nil'

values:
  line:
    stated_outside:
      unit: m
      formula: '(external_length ?? 0) > 0 ? external_length : nil'
    wall_taken:
      unit: m
      formula: 'total(elements, .pile ? 0 : (.run ?? 0) * .number)'
    piles_taken:
      formula: 'under_floor ? total(elements, .pile ? .number : 0) : 0'
    shortest_new_wall:
      unit: m
      note: A wall under half as long as it is high counts as narrow.
      formula: max(1.2, (new_wall_height ?? 2.4) / 2)
    wall_free:
      unit: m
      formula: min(map(members, .wall_to_hand - .wall_taken))
    piles_free:
      formula: 'under_floor ? min(map(members, .piles_to_hand - .wall_taken - .piles_taken)) : 0'
  direction:
    units_short:
      unit: BU
      formula: 0.34 * scaled_demand - capacity

products:
  - {each: element, when: '!pile && !unbraced', product: type, amount: run * number, unit: m}
  - {each: element, when: pile, product: type, amount: number}

replace:
  - each: element
    change: type
    holds: known(family.type)
    to: 'pile ? ["Anchor pile", "Braced pile"] : under_floor ? ["EP1"] : ["GS1-N", "BL1-H", "GSP-H", "EP1"]'
    clears: [earthquake_rating, earthquake_bu, supplier, engineered]
    says: replace the {type} of {name} on line {line.name} with {to}

# The least work first.
changes:
  - for: [earthquake-prone]
    each: element
    # A rating that the assessor has lowered would not be won back by more nails.
    when: type in ["plasterboard 1 300", "plasterboard 2 300"] && derating == 1 && !claim_governs
    change: type
    to: '[type == "plasterboard 1 300" ? "plasterboard 1 150" : "plasterboard 2 150"]'
    clears: &claims [earthquake_rating, earthquake_bu]
    says: refix {name} on line {line.name} at 150 mm centres, making it {to}
  - for: [earthquake-prone]
    each: line
    when: '!under_floor && !walls_listed'
    add: {element: {type: '["GS1-N", "BL1-H", "EP1"]', height: new_wall_height}}
    change: length
    from: shortest_new_wall - 0.01
    up_to: min(4.8, wall_free)
    step: 0.1
    says: add {to} of {chosen} to line {name}
  - for: [earthquake-prone]
    each: element
    when: '!under_floor && existing && given(run)'
    change: type
    to: '["GS1-N", "BL1-H", "GSP-H"]'
    clears: *claims
    says: reline {name} on line {line.name} as {to}, in place of {type}
  - for: [earthquake-prone]
    each: line
    when: '!under_floor && !walls_listed'
    add: {element: {type: '["GSP-H", "BLP-H", "EP1"]', height: new_wall_height}}
    change: length
    from: shortest_new_wall - 0.01
    up_to: min(4.8, wall_free)
    step: 0.1
    repeats: true
    says: add {to} of {chosen} to line {name}
  # New piles have a row of their own, since they do not share the Condition of the old.
  - for: [earthquake-prone]
    each: line
    when: under_floor && !any(elements, (.new_or_existing ?? "existing") == "new" && .pile)
    add: {element: {type: '"Anchor pile"', new_or_existing: '"new"'}}
    change: count
    from: 0
    up_to: piles_free
    step: 1
    spread: &pile_rank 'outermost ? piles_taken : 2 * piles_taken + 2'
    says: add anchor piles to line {name} ({to} of them)
  - for: [earthquake-prone]
    each: element
    when: under_floor && pile && (new_or_existing ?? "existing") == "new"
    change: count
    from: number
    up_to: number + piles_free
    step: 1
    clears: [length_or_count, earthquake_bu]
    spread: *pile_rank
    says: increase {name} on line {line.name} from {number} to {to} piles
  - for: [diaphragm]
    each: diaphragm
    change: diaphragm_type
    to: '[row(tables.diaphragms, {type: diaphragm_type}).renailed_type]'
    says: re-nail the sheet lining of diaphragm “{name}”, if it has one, making it {to}

left:
  - for: [earthquake-prone]
    each: direction
    when: '!under_floor && any(lines, .walls_listed) && units_short > 0'
    says: >
      With the listed walls relined, this is still {units_short} short. Its lines need at least
      {max(1.2, ceil(10 * units_short / cap) / 10)} m more wall between them.
  - for: [scope]
    says: A repair never changes the size of the building. It needs an engineer.
  - for: [diaphragm]
    says: Re-nailing would not be enough. It needs a new lining or another bracing line, designed by an engineer.
