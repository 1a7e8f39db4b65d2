title: Both wind directions are scheduled
clause: "4.7"
why: A schedule of one direction says nothing about the other.
remedy: Please supply the wind load and the walls for both directions.
otherwise: unchecked
tests:
  - each: block
    require: direction_count >= 2
    says: >
      {subject} names
      {direction_count == 1 ? "only one wind direction, so the other is" : "no wind direction, so both are"} not
      checked{len(directions) > 1 && direction_count == 1 ? "; opposite sides of a building are one direction" : ""}
  # Without this, a plan that schedules nothing could pass on its plan-wide rules alone.
  - each: plan
    when: len(blocks) == 0
    require: len(blocks) > 0
    says: The plan schedules no walls, so neither direction is checked
examples:
  - {given: {direction_count: 2}, expect: pass}
  - {given: {direction_count: 1}, expect: unchecked}
  - {plan: "Storeys,2\nTest,Stud load,Panels tested\nT1,0,3", expect: unchecked}
  - {plan: "Direction,Wind load\nNorth,5\nSouth,5", expect: unchecked}
  - {plan: "Direction,Wind load\n+X,5\n-X,5", expect: unchecked}
  - {plan: "Direction,Wind load\nFront to back,5\nSide to side,5", expect: pass}
  - {plan: "Direction,Wind load\n90°,5\n270°,5", expect: unchecked}
