title: The designer's own figures show each line to have enough
clause: 5.4.7
why: >
  A line minimum that is higher than the rules give, or a total that is lower, may rest on something that the schedule
  does not show, such as a longer outside wall or a shorter brace.
remedy: Please correct the line's figures, or add bracing to it.
each: line
cases: [wind, earthquake]
otherwise: doubt
unit: BU
tests:
  - when: given(stated_minimum) && stated_minimum > required + 1 && capacity >= required
    actual: capacity
    at_least: stated_minimum - 1
    nominal: stated_minimum
    cells: [stated_minimum]
    says: "{subject} has {actual} of {case} bracing, and the calculation says that it needs {stated_minimum}"
  - when: given(claimed_total) && claimed_total < 0.97 * capacity && capacity >= required
    actual: claimed_total
    at_least: required - 1
    nominal: required
    cells: [first(elements).claimed_bu]
    says: "{subject} needs {required} of {case} bracing, and the calculation gives it only {actual}"
examples:
  - {given: {capacity: 180, required: 100, stated_minimum: 210}, expect: unchecked}
  - {given: {capacity: 209, required: 100, stated_minimum: 210}, expect: pass}
  - {given: {capacity: 180, required: 100, stated_minimum: 100}, expect: none}
  - {given: {capacity: 126, required: 100, claimed_total: 84}, expect: unchecked}
  - {given: {capacity: 180, required: 100, claimed_total: 120}, expect: pass}
