title: The stated Opening area is no less than the listed openings come to
clause: 4.9.3
why: An area that is too small overstates the wall's resistance. The greater of the two is used.
remedy: Please show how this area was worked out.
each: element
when: area_is_stated && len(openings) > 0
actual: stated_area
at_least: 0.98 * listed_area
nominal: listed_area
mark: opening_area
otherwise: warn
says: "{subject}: the Opening area is stated as {actual}; its openings come to {listed_area}, which is used"
examples:
  - {plan: "Wall,Length,Opening area,Opening width,Opening height\nW1,6,1.96,2,1", expect: pass}
  - {plan: "Wall,Length,Opening area,Opening width,Opening height\nW1,6,1.5,2,1", expect: warn}
  - {plan: "Wall,Length,Opening area\nW1,6,1.5", expect: none}
