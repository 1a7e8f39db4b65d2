title: The bracing lines reach both ends of the building
clause: Section 5
why: If the first and last lines are well short of the building's size, a wall is missing from the schedule.
remedy: Please add the missing wall to the schedule, or correct the positions.
each: direction
when: given(extent) && given(wall_dimension)
actual: extent
at_least: wall_dimension - 2
unit: m
otherwise: unchecked
says: >
  {subject}: the lines span {actual} of a building of {wall_dimension}; less than {limit} means that a wall is not
  scheduled
examples:
  - {given: {extent: 8.6, wall_dimension: 10.6}, expect: pass}
  - {given: {extent: 6.2, wall_dimension: 10.6}, expect: unchecked}
  - {given: {extent: 6.2}, expect: none}
