# What a repair may change, and how far. ../README.md gives the keys.
# A wall's Length is that of the building or of a room, so no wall is lengthened.
as_drawn:
  direction:
    longest_wall:
      unit: m
      formula: max(map(elements, .length))
    new_wall_height:
      unit: m
      formula: min(2.7, max(2.1, max(map(elements, .height)) ?? 2.4))

products:
  - {each: element, product: board, amount: length, unit: m}
  - {each: element, when: has_second, product: second_board, amount: length, unit: m}

replace:
  - each: element
    change: board
    to: &boards '["osb", "plywood", "medium board"]'
    clears: [thickness, nail_diameter, nail_spacing]
    says: replace the {board} of wall {name} with {to}
  - each: element
    change: second_board
    to: *boards
    clears: [second_thickness, second_nail_diameter, second_nail_spacing]
    says: replace the {second_board} that is the second board of wall {name} with {to}

# The most preferred first.
changes:
  # A wall that is brought into range counts again, and may then warn of a surplus, or that it stands off centre.
  - for: [nail-spacing]
    each: element
    when: nail_spacing < 50 || nail_spacing > 300
    change: nail_spacing
    to: 'nail_spacing < 50 ? [50] : gypsum ? [150] : [300, 150]'
    may_warn: &surplus [plasterboard-share, masonry-share, eccentricity]
    says: nail wall {name} at {to} on the perimeter
  - for: [nail-spacing]
    each: element
    when: second_nail_spacing < 50 || second_nail_spacing > 300
    change: second_nail_spacing
    to: 'second_nail_spacing < 50 ? [50] : [150]'
    may_warn: *surplus
    says: nail the {second_board} of wall {name} at {to} on the perimeter
  - for: [nail-diameter]
    each: element
    when: '!tested && (nail_diameter < 2.25 || nail_diameter > 3.75)'
    change: nail_diameter
    to: 'gypsum ? [2.65] : [3]'
    may_warn: *surplus
    says: use nails of {to} in wall {name}
  - for: [nail-diameter]
    each: element
    when: second_nail_diameter < 2.25 || second_nail_diameter > 3.75
    change: second_nail_diameter
    to: '[3]'
    may_warn: *surplus
    says: use nails of {to} in the {second_board} of wall {name}
  - for: [board-thickness]
    each: element
    when: '!tested && thickness < board_row.thickness'
    change: thickness
    to: '[board_row.thickness]'
    may_warn: *surplus
    says: use {to} {board} on wall {name}
  - for: [board-thickness]
    each: element
    when: second_thickness < second_row.thickness
    change: second_thickness
    to: '[second_row.thickness]'
    may_warn: *surplus
    says: use {to} {second_board} as the second board of wall {name}
  - for: [studs]
    each: element
    when: stud_depth < least_stud_depth
    change: stud_depth
    to: '[least_stud_depth]'
    may_warn: *surplus
    says: use studs {to} deep in wall {name}
  - for: [studs]
    each: element
    when: stud_spacing > 610
    change: stud_spacing
    to: '[600]'
    may_warn: *surplus
    says: space the studs of wall {name} at {to}
  - for: [hold-down]
    each: element
    change: hold_down
    from: hold_down
    up_to: end_uplift + 0.5
    step: 0.5
    says: hold each end of wall {name} down for {to}, not {hold_down}

  - for: &balance [racking, eccentricity]
    each: element
    when: '!tested'
    change: nail_spacing
    to: 'filter(gypsum ? [150] : [150, 125, 100, 75, 50], # < (nail_spacing ?? board_row.nail_spacing))'
    says: nail the {board} of wall {name} at {to} on the perimeter
  - for: *balance
    each: element
    when: second_gypsum && second_nail_spacing > 150
    change: second_nail_spacing
    to: '[150]'
    says: nail the {second_board} of wall {name} at {to} on the perimeter, so that it counts
  - for: *balance
    each: element
    when: '!tested && !has_second'
    change: second_board
    # The inside face of an outside wall takes plasterboard, and no second sheathing.
    to: 'internal ? ["plasterboard", "osb"] : ["plasterboard"]'
    clears: [second_thickness, second_nail_diameter, second_nail_spacing]
    says: add {to} to wall {name} as a second board
  - for: *balance
    each: element
    when: '!tested && (board ?? "") in ["plasterboard", "insulation board"]'
    change: board
    to: '["osb"]'
    clears: [thickness, nail_diameter, nail_spacing]
    says: change the {board} of wall {name} to {to}
  - for: *balance
    each: element
    when: '!tested && !gypsum && thickness < board_row.thickness'
    change: thickness
    to: '[board_row.thickness]'
    says: use {to} {board} on wall {name}
  - for: [racking]
    each: direction
    add:
      element:
        board: *boards
        height: new_wall_height
        internal: '"yes"'
        vertical_load: 0
        position: 'placed ? round(centre_of_load * 10) / 10 : nil'
    change: length
    from: 1.1
    up_to: min(6, longest_wall)
    step: 0.1
    last_resort: true
    says: add {to} of plain internal wall, sheathed in {chosen}, as wall {new}; a wall is needed for it

left:
  - for: [scope, panel-height]
    says: A repair never changes the height of a wall or of the building. It needs the designer.
  - for: [stability]
    says: The schedule gives only totals for this, so the designer must add the connections and work them out again.
