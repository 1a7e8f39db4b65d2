title: Each element is at least as long as its product's shortest rated length
clause: Manufacturer's rating
why: A product has no rating below the length at which it was tested, so a shorter element earns nothing.
remedy: Please lengthen this element, choose a product rated for its length, or remove it from the schedule.
each: element
when: listed && !pile
actual: run
at_least: shortest
unit: m
mark: length
says: "{subject} is {actual} long; {type} is rated from {limit}"
examples:
  - {given: {type: GS1-N, length: 0.4}, expect: pass}
  - {given: {type: GS1-N, length: 0.36}, expect: fail}
  - {given: {type: GS1-N}, expect: unchecked}
  - {given: {type: Anchor pile}, expect: none}
