title: The loads agree with each other and with the building
clause: 3.2 and 4.4
why: The loads are taken as the plan states them, so only its other figures can show up a slip in one.
remedy: Please supply the wind and dead load calculations.
otherwise: doubt
tests:
  - each: direction
    actual: wind_load
    at_most: load_below
    says: "{subject} has a wind load of {actual}, but the storey that carries it has only {limit}"
  - each: direction
    actual: sliding_force
    at_least: 0.9 * design_load
    warn_when: sliding_force >= design_load / 2 || sliding_resistance >= 1.2 * design_load
    cells: [sliding_force, wind_load]
    says: "{subject} has a sliding force of {actual}, although its walls carry {design_load} down to their base"
  - each: direction
    actual: overturning_moment
    at_least: 2 * design_load
    warn_when: overturning_moment >= design_load || restoring_moment >= 1.2 * 2.7 * design_load
    cells: [overturning_moment, wind_load]
    says: "{subject} has an overturning moment of {actual}, although {design_load} acts at the top of its walls"
  - each: direction
    when: storeys == 1 || floor_number == 0
    actual: wind_load
    at_least: sliding_force / 5
    warn_when: resistance >= sliding_force
    says: "{subject} has a wind load of {actual}, but a sliding force of {sliding_force}"
  - each: direction
    actual: wind_load
    at_least: 0.3 * max(map(facing_walls, .length * .height)) / 2
    warn_when: "true"
    cells: [wind_load]
    says: "{subject} has a wind load of {actual}; even 0.3 kPa on the top half of a wall that faces it gives {limit}"
  - each: direction
    when: k100 < 1
    actual: masonry_openings
    at_least: 100 * min(map(facing_walls, .opening_share)) / 2
    warn_when: resistance >= wind_load
    cells: [masonry_openings, first(facing_walls).opening_area]
    says: "{subject} takes shielding for {actual} of openings, but each wall that faces this wind has over twice that"
  - each: element
    when: given(vertical_load)
    actual: vertical_load
    at_most: 8 * storeys
    warn_when: vertical_load <= 20 * storeys || spare >= frame_resistance * (1 - 1 / k107)
    says: "{subject} carries {actual}, which is a great deal where Storeys is {storeys}"
    asks: Is that dead load alone?
examples:
  - {plan: "Block,Direction,Wind load\nGround,X,20\nFirst,X,20", expect: pass}
  - {plan: "Block,Direction,Wind load\nGround,X,2.4\nFirst,X,11", expect: unchecked}
  - {plan: "Block,Direction,Wind load\nGround east,X,8\nGround west,X,8\nUpper,X,11", expect: pass}
  - {given: {wind_load: 20, sliding_force: 15}, expect: warn}
  - {given: {wind_load: 20, sliding_force: 2.7, sliding_resistance: 20}, expect: unchecked}
  - {given: {wind_load: 20, overturning_moment: 7.4, restoring_moment: 30}, expect: unchecked}
  - {given: {storeys: 1, wind_load: 2.1, sliding_force: 27, resistance: 9}, expect: unchecked}
  - {plan: "Direction,Wind load,Board,Length\nX,2,osb,6\nY,20,osb,10", expect: warn}
  - given: {k100: 0.46, masonry_openings: 2}
    plan: "Direction,Wind load,Board,Length,Opening area\nX,20,osb,6,0\nY,20,osb,10,4.8"
    expect: unchecked
  - {given: {storeys: 1, vertical_load: 12}, expect: warn}
  - {given: {storeys: 1, vertical_load: 25}, expect: unchecked}
