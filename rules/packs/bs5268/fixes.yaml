# Changes that may be suggested, the most preferred first. Each is tried on the whole plan before it is offered.
- for: [racking]
  each: element
  when: '!tested && !gypsum'
  change: nail_spacing
  to: 'filter([150, 125, 100, 75, 50], # < (nail_spacing ?? board_row.nail_spacing))'
  says: nail the {board} of wall {name} at {to} on the perimeter
- for: [racking]
  each: element
  when: '!tested && !has_second'
  change: second_board
  to: '["plasterboard", "osb"]'
  says: add {to} to wall {name} as a second board
- for: [racking]
  each: element
  when: '!tested && (plasterboard || board == "insulation board")'
  change: board
  to: '["osb"]'
  clears: [thickness, nail_diameter, nail_spacing]
  says: change the {board} of wall {name} to {to}
- for: [racking]
  each: element
  change: length
  from: length
  up_to: length + 1.2
  step: 0.1
  says: lengthen wall {name} from {length} to {to}
- for: [racking]
  each: direction
  add: {element: {board: '"osb"', height: 'min(2.7, max(2.1, max(map(elements, .height)) ?? 2.4))'}}
  change: length
  from: 1.1
  up_to: 6
  step: 0.1
  says: add a plain wall of osb, {to} long, in direction {name}
- for: [nail-spacing, racking]
  each: element
  when: nail_spacing < 50 || nail_spacing > 300 || loose
  change: nail_spacing
  to: 'nail_spacing < 50 ? [50] : gypsum ? [150] : [300, 150]'
  says: nail wall {name} at {to} on the perimeter
- for: [nail-diameter, racking]
  each: element
  when: '!tested && (nail_diameter < 2.25 || nail_diameter > 3.75)'
  change: nail_diameter
  to: 'gypsum ? [2.65] : [3]'
  says: use nails of {to} in wall {name}
- for: [board-thickness, racking]
  each: element
  when: '!tested && thickness < least_thickness'
  change: thickness
  to: '[board_row.thickness]'
  says: use {to} {board} on wall {name}
- for: [board-thickness, racking]
  each: element
  when: second_thickness < least_second_thickness
  change: second_thickness
  to: '[second_row.thickness]'
  says: use {to} {second_board} as the second board of wall {name}
- for: [studs, racking]
  each: element
  when: stud_depth < least_stud_depth
  change: stud_depth
  to: '[least_stud_depth]'
  says: use studs {to} deep in wall {name}
- for: [studs, racking]
  each: element
  when: stud_spacing > 610
  change: stud_spacing
  to: '[600]'
  says: space the studs of wall {name} at {to}
