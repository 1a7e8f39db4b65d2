title: The bottom plate of a wall on concrete can span to its anchor
clause: BRANZ maximum bracing rating report, 15.4
why: >
  The end stud lifts the plate, which bends back to the bolt. The report gives 137 BU/m for a bolt 100 mm from the stud,
  and 105 BU/m at 200 mm; a straight line is drawn through those. A bracket on the stud is not limited so.
remedy: Please move the anchor nearer to the end stud, or use a bracket that holds the stud itself.
each: element
when: (anchor_distance ?? 0) >= 100 && wall && floor_kind == "concrete" && given(credited_rating)
actual: credited_rating
at_most: max(0, 137 - (137 - 105) * (anchor_distance - 100) / 100)
unit: BU/m
otherwise: warn
mark: anchor_distance
says: "{subject} is credited with {actual}; with its bolt {anchor_distance} from the end stud, the plate holds {limit}"
examples:
  - {given: {floor: concrete, own_rating: 137, anchor_distance: 100}, expect: pass}
  - {given: {floor: concrete, own_rating: 150, anchor_distance: 100}, expect: warn}
  - {given: {floor: concrete, own_rating: 106, anchor_distance: 200}, expect: warn, limit: 105}
  - {given: {floor: concrete, own_rating: 150, anchor_distance: 80}, expect: none}
