title: The joints in each top plate can bring the wall its load
clause: 8.7.3.3
why: The top plate gathers the load from the ceiling, and an element of over 100 BU needs 6 kN joints, not 3 kN.
remedy: Please specify a stronger joint in this wall's top plate.
each: element
when: given(top_plate_joint) && !under_floor && !pile
actual: top_plate_joint
at_least: top_plate_needed
unit: kN
mark: top_plate_joint
says: "{subject} has top-plate joints of {actual}, and needs {limit}"
examples:
  - {given: {top_plate_joint: 3, type: GS2-NOM, length: 2}, expect: pass}
  - {given: {top_plate_joint: 3, type: GS2-NOM, length: 2, count: 2}, expect: pass}
  - {given: {top_plate_joint: 3, type: GS1-N, length: 1.5}, expect: fail, limit: 6}
  - {given: {top_plate_joint: 6, type: GS1-N, length: 1.5}, expect: pass}
  - {given: {type: GS1-N, length: 1.5}, expect: none}
