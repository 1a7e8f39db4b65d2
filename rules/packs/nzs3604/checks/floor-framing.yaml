title: A timber floor is framed and fixed to carry bracing walls
clause: BRANZ maximum bracing rating report, 15.3.3, 15.3.4
why: These joints gave way first in BRANZ's tests, and proprietary joists are outside NZS 3604.
remedy: Please strengthen this part of the floor framing, or supply a specific design for it.
each: block
when: floor_kind == "timber"
otherwise: warn
tests:
  - when: (bearer_fixing ?? "") in ["skew nails", "wire dogs"]
    require: bearer_fixing == "wire dogs"
    mark: bearer_fixing
    says: "{subject} has bearers held to their piles by skew nails alone; BRANZ's research asks for two wire dogs too"
  - when: given(boundary_nail_spacing)
    actual: boundary_nail_spacing
    at_most: 100
    mark: boundary_nail_spacing
    says: "{subject} has boundary joists nailed to the plate at {actual}; BRANZ's research asks for {limit}"
  - when: (joist_ends ?? "") in ["boundary joist", "blocking", "none"]
    require: joist_ends != "none"
    mark: joist_ends
    says: "{subject} has neither a boundary joist nor full-depth blocking to keep its joists from rolling over"
  - when: given(joist_type)
    require: '!(joist_type matches "proprietary|\\bi[ -](joist|beam)|hyjoist|lvl|posi|truss")'
    mark: joist_type
    says: "{subject} is on proprietary joists, so the fixings of its bracing walls and joists need specific design"
examples:
  - {given: {bearer_fixing: wire dogs, boundary_nail_spacing: 100}, expect: pass}
  - {given: {joist_ends: blocking, joist_type: solid}, expect: pass}
  - {given: {bearer_fixing: skew nails}, expect: warn}
  - {given: {boundary_nail_spacing: 150}, expect: warn}
  - {given: {joist_ends: none}, expect: warn}
  - {given: {joist_type: proprietary}, expect: warn}
  - {given: {joist_type: proprietary, floor: concrete}, expect: none}
