title: Each wall panel is from 2.1 to 2.7 m high
clause: 4.9.1
why: The height factor may not be used outside this range, so such a wall counts for nothing.
remedy: Please justify this wall by other means, or remove it from the schedule.
each: element
when: given(height)
actual: height
unit: m
mark: height
tests:
  - at_least: 2.1
    says: "{subject} is {actual} high; a wall counts only from {limit}"
  - at_most: 2.7
    says: "{subject} is {actual} high; a wall counts only up to {limit}"
examples:
  - {given: {height: 2.1}, expect: pass}
  - {given: {height: 2.7}, expect: pass}
  - {given: {height: 2.09}, expect: fail}
  - {given: {height: 2.71}, expect: fail}
