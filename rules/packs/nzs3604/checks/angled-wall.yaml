title: An angled wall is no longer than 6 m
clause: 5.4.4
why: A longer angled wall strays too far from the line that it is counted in.
remedy: Please treat the angled part as a wing, with bracing lines of its own.
each: element
when: skew != 0 && !pile && (!per_item || given(run) || given(wall_length))
actual: wall_length ?? run
at_most: 6
unit: m
mark: angle
says: "{subject} is in an angled wall {actual} long; the most allowed is {limit}"
examples:
  - {given: {angle: 30, length: 6}, expect: pass}
  - {given: {angle: 30, length: 1.2, wall_length: 6.5}, expect: fail}
  - {given: {length: 7}, expect: none}
