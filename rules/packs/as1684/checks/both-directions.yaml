title: Both wind directions are scheduled
clause: 8.3.1
why: A schedule of one direction says nothing about the other.
remedy: Please supply the racking force and the bracing for both directions.
otherwise: unchecked
each: block
require: direction_count >= 2
says: '{subject} names {direction_count == 1 ? "only one wind direction, so the other is" : "no wind direction, so both are"} not checked'
examples:
  - {given: {direction_count: 2}, expect: pass}
  - {given: {direction_count: 1}, expect: unchecked}
