title: Each product that needs hold-downs has them
clause: Manufacturer's rating
why: These products reach their rating only when both ends are held down.
remedy: Please show hold-downs at both ends of this element.
each: element
when: given(hold_downs) && needs_hold_downs
require: hold_downs
mark: hold_downs
says: "{subject} is {type}, which needs hold-downs, and the plan says that it has none"
examples:
  - {given: {type: BL1-H, hold_downs: yes}, expect: pass}
  - {given: {type: BL1-H, hold_downs: no}, expect: fail}
  - {given: {type: BL1, hold_downs: no}, expect: fail}
  - {given: {type: GS1-N, hold_downs: no}, expect: none}
