title: Both wind directions are scheduled
clause: 8.3.1
why: A schedule of one direction says nothing about the other.
remedy: Please supply the racking force and the bracing for both directions.
otherwise: unchecked
each: block
require: direction_count >= 2
says: >
  {subject} names {direction_count == 1 ? "only one wind direction, so the other is" : "no wind direction, so both are"}
  not checked{len(directions) > 1 && direction_count == 1 ? "; opposite sides of a building are one direction" : ""}
examples:
  - {given: {direction_count: 2}, expect: pass}
  - {given: {direction_count: 1}, expect: unchecked}
  - {plan: "Direction,Racking force\nNorth,5\nSouth,5", expect: unchecked}
  - {plan: "Direction,Racking force\nE-W,5\nWind from the west,5", expect: unchecked}
  - {plan: "Direction,Racking force\nNorth-east,5\nSouth-east,5", expect: pass}
  - {plan: "Direction,Racking force\nParallel to front,5\nPerpendicular to front,5", expect: pass}
  - {plan: "Direction,Racking force\n90°,5\n270°,5", expect: unchecked}
