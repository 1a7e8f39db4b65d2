title: The fixing at the top of a bracing wall is as strong as the wall
clause: 8.3.6.9
why: A wall can resist only the load that the ceiling or roof framing can hand to it.
remedy: Please choose a stronger connection from Table 8.22, or add more of them.
each: element
when: given(top_fixing) || given(top_fixing_type)
actual: top_capacity
at_least: capacity_of_one
unit: kN
says: "{subject} has a top fixing of {actual}, for a wall that resists {limit}"
tests:
  - {when: "!listed_fixing", mark: top_fixing}
  - {when: listed_fixing, mark: top_fixing_type}
examples:
  - {given: {type: a, length: 2.7, top_fixing: 2.4}, expect: pass, limit: 2.16}
  - {given: {type: a, length: 2.7, count: 2, top_fixing: 2.16}, expect: pass}
  - {given: {type: a, length: 2.7, top_fixing: 2.1}, expect: fail}
  - {given: {type: a, length: 2.7}, expect: none}
  - {given: {type: a, length: 2.7, top_fixing_type: (a) 4/3.33, joint_group: JD4}, expect: pass, actual: 2.4}
  - {given: {type: g, length: 1.2, top_fixing_type: (j) 4/3.05, joint_group: JD4}, expect: fail, actual: 3.6}
  - {given: {type: g, length: 1.2, top_fixing_type: (j) M10, joint_group: JD5, top_fixing_count: 2}, expect: pass}
  - {given: {type: g, length: 1.2, top_fixing_type: (j) M10, joint_group: JD5, top_fixing: 9}, expect: fail, actual: 3}
  - {given: {type: a, length: 1.8, top_fixing_type: (a) 4/3.33, joint_group: JD6}, expect: unchecked}
  - {given: {type: a, length: 1.8, top_fixing_type: Acme bracket}, expect: unchecked}
  - {given: {type: a, length: 1.8, top_fixing_type: Acme bracket, top_fixing: 2}, expect: pass}
