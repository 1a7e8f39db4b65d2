title: Each brace is within the lengths that its type allows
clause: Table 8.18
why: A type is rated only over a range of lengths. A shorter brace earns nothing, and a longer one earns no more.
remedy: Please change this brace's length, or choose a type that suits it. Give two braces in one wall a Count of 2.
each: element
when: listed
actual: length
unit: m
mark: length
tests:
  - at_least: product.min_length
    says: >
      {subject} is {actual} long; type {type} must be at least {limit}{too_short ? ", so it counts for nothing" : ""}
  - when: given(product.max_length)
    at_most: product.max_length
    says: "{subject} is {actual} long; type {type} may be at most {limit}"
examples:
  - {given: {type: a, length: 1.8}, expect: pass}
  - {given: {type: a, length: 2.7}, expect: pass}
  - {given: {type: a, length: 1.79}, expect: fail, limit: 1.8}
  - {given: {type: a, length: 2.71}, expect: fail, limit: 2.7}
  - {given: {type: g, length: 4.8}, expect: pass}
  - {given: {type: g}, expect: unchecked}
  - {given: {type: Steel truss, length: 0.3}, expect: none}
