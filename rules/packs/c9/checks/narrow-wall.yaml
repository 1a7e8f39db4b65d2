title: Each wall is no more than twice as high as it is long
clause: C9.6.2.3
why: >
  A narrow wall rocks before its lining gives its full strength, so it is reduced, to nothing at a ratio of 3.5. Only a
  listed product keeps the rating that is published for its length.
remedy: Please confirm this wall's length, and how its ends are held down.
each: element
when: per_metre && (run ?? 1) > 0
actual: aspect_ratio
at_most: 2
otherwise: warn
mark: length
says: "{subject} is {actual} times as high as it is long{narrowing}; a wall is narrow above {limit}"
examples:
  - {given: {type: hardboard, length: 3, height: 2.4}, expect: pass}
  - {given: {type: hardboard, length: 1.2, height: 2.4}, expect: pass}
  - {given: {type: lath 1, length: 1.2, height: 3}, expect: warn, actual: 2.5}
  - {given: {type: BL1-H, length: 0.6}, expect: warn}
  - {given: {type: dogleg, length: 0.6}, expect: none}
  - {given: {type: hardboard}, expect: unchecked}
