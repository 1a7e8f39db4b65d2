title: A wing that is not braced on its own projects no more than 6 m
clause: 5.1.5
why: The main building's bracing cannot hold the far end of a longer wing.
remedy: Please schedule the wing as a block of its own.
each: block
when: given(wing_projection)
actual: wing_projection
at_most: 6
unit: m
mark: wing_projection
says: "{subject} has a wing that projects {actual}; beyond {limit} it must be braced as its own block"
examples:
  - {given: {wing_projection: 6}, expect: pass}
  - {given: {wing_projection: 6.1}, expect: fail}
