title: No lining for both sides of a wall stands on a line of outside wall
clause: Manufacturer's rating
why: >
  These products earn their rating with an inside lining on each side, and an outside wall has cladding on one.
  Part of such a line may run indoors, so this only warns.
remedy: Please show that this wall is indoors, or use a product for outside walls.
each: element
when: given(external_length) && lined_both_sides
require: external_length == 0
otherwise: warn
mark: type
says: "{subject} is {type}, which is lined on both sides, but its line has {external_length} of outside wall"
examples:
  - {given: {type: GS2-N, external_length: 6}, expect: warn}
  - {given: {type: BLG, external_length: 6}, expect: warn}
  - {given: {type: GS2-N, external_length: 0}, expect: pass}
  - {given: {type: GS2-N}, expect: none}
  - {given: {type: GSP-H, external_length: 6}, expect: none}
