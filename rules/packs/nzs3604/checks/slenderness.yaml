title: A building on piles is no taller than 1.7 times its width
clause: 5.4.3.2
why: A taller one could overturn, and must stand on a continuous foundation wall.
remedy: Please found the building on a continuous foundation wall.
each: block
when: storey in ["single", "lower"] && founded_on == "piles" && given(height_to_apex) && given(building_width)
actual: height_to_apex
at_most: 1.7 * building_width
unit: m
mark: height_to_apex
says: "{subject} is {actual} to the apex; on piles, its width of {building_width} allows {limit}"
examples:
  - {given: {level: lower, foundation: piles, height_to_apex: 8.5, building_width: 5}, expect: pass}
  - {given: {level: lower, foundation: piles, height_to_apex: 8.6, building_width: 5}, expect: fail}
  - {given: {level: lower, foundation: slab, height_to_apex: 8.6, building_width: 5}, expect: none}
