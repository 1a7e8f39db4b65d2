title: Each wall's anchors can hold its uplift
clause: BRANZ maximum bracing rating report, 6.2
why: A racked wall lifts at one end, and earns its rating only while the anchor there holds.
remedy: Please specify a stronger anchor, or a longer or lower-rated wall.
each: element
when: wall && given(anchor_capacity)
actual: anchor_capacity
at_least: uplift
unit: kN
otherwise: warn
mark: anchor_capacity
says: "{subject} has anchors of {actual} against an uplift of {limit}"
examples:
  - {given: {anchor_capacity: 7.8, uplift: 7.8}, expect: pass}
  - {given: {anchor_capacity: 15, floor: concrete, own_rating: 150, length: 0.4, axial_load: 0.6}, expect: pass}
  - {given: {anchor_capacity: 13, floor: concrete, own_rating: 150, length: 0.4, axial_load: 0.6}, expect: warn}
