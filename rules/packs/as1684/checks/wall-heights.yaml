title: The bracing is enough where walls with no Height reach a high ceiling
clause: Table 8.18
why: A wall over 2.7 m high resists less. One that gives no Height is taken to reach the ceiling that the faces give.
remedy: Please give the height of each bracing wall.
each: direction
when: any(elements, !given(.height) && .wall_height > 2.7)
otherwise: doubt
actual: capacity
at_least: design_force
unit: kN
cells: [first(block.faces).height]
says: "{subject} has {actual} of bracing against {limit}, if its walls are as high as the ceiling, {highest_ceiling}"
asks: How high are they?
examples:
  - {given: {highest_ceiling: 3.6}, plan: "Direction,Racking force,Type,Length\n1,5.1,g,2", expect: pass}
  - {given: {highest_ceiling: 3.6}, plan: "Direction,Racking force,Type,Length\n1,6,g,2", expect: unchecked}
  - {given: {highest_ceiling: 3.6}, plan: "Direction,Racking force,Type,Length,Height\n1,6,g,2,3", expect: none}
