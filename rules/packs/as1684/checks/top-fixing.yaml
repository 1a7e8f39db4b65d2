title: The fixing at the top of a bracing wall is as strong as the wall
clause: 8.3.6.9
why: A wall can resist only the load that the ceiling or roof framing can hand to it.
remedy: Please choose a stronger connection from Table 8.22, or add more of them.
each: element
when: given(top_fixing)
actual: top_fixing
at_least: capacity_of_one
unit: kN
mark: top_fixing
says: "{subject} has a top fixing of {actual}, for a wall that resists {limit}"
examples:
  - {given: {type: a, length: 2.7, top_fixing: 2.4}, expect: pass, limit: 2.16}
  - {given: {type: a, length: 2.7, count: 2, top_fixing: 2.16}, expect: pass}
  - {given: {type: a, length: 2.7, top_fixing: 2.1}, expect: fail}
  - {given: {type: a, length: 2.7}, expect: none}
