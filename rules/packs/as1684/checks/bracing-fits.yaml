title: The bracing fits in the building
clause: 8.3.6
why: A length or a count that is too great earns capacity that cannot be built.
remedy: Please confirm the lengths and numbers of the braces from the bracing plan.
otherwise: doubt
unit: m
tests:
  - each: element
    actual: length
    at_most: wall_length
    says: "{subject} is {actual} long, in a wall of {limit}"
  - each: element
    when: count > 2
    actual: length * count
    at_most: 2 * wall_length
    warn_when: "true"
    says: "{subject} is {count} braces, {actual} in all; both faces of its wall could take {limit} at most"
    asks: Do they stand in several walls?
  - each: element
    actual: length
    at_most: longest_wall
    says: "{subject} is {actual} long; the building has room for {limit} at most"
  - each: line
    when: given(name)
    actual: scheduled_length
    at_most: 2 * longest_wall
    says: "{subject} has {actual} of bracing; both faces of its walls could take {limit} at most"
examples:
  - {plan: "Type,Length,Count,Wall length\nb,1.8,10,3.6", expect: warn}
  - {plan: "Type,Length,Wall length\ng,2.4,2.4", expect: pass}
  - {given: {length: 2.5, wall_length: 2.4}, expect: unchecked}
  - {given: {length: 26}, expect: unchecked}
  - {given: {length: 7, depth: 6}, expect: pass}
  - {given: {length: 12, depth: 6}, expect: unchecked}
  - {given: {depth: 6}, plan: "Direction,Line,Type,Length,Count\n1,A,g,1.2,20", expect: unchecked}
