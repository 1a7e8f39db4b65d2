title: Nominal bracing resists no more than half the racking force
clause: 8.3.6.3
why: Ordinary lined walls may be relied on for only half the force. Only that much is credited.
remedy: Please recalculate with nominal bracing held to half the racking force.
each: direction
when: has_nominal
actual: nominal_capacity
at_most: nominal_allowance
unit: kN
otherwise: warn
says: "{subject} has {actual} of nominal bracing; it counts only up to half the racking force, {limit}"
examples:
  - {given: {has_nominal: yes, nominal_capacity: 5, racking_force: 10}, expect: pass}
  - {given: {has_nominal: yes, nominal_capacity: 5.01, racking_force: 10}, expect: warn}
  - {plan: "Direction,Racking force,Type,Length\n1,10,g,3", expect: none}
