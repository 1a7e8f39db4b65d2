title: A wall with only nominal bottom fixing is rated at no more than 3.4 kN/m
clause: 8.3.6.10
why: A stronger wall would lift or slide on nominal fixings before it reached its capacity.
remedy: Please show the specific bottom fixing that Table 8.18 requires for this type.
each: element
when: given(bottom_fixing) && bottom_fixing == "nominal"
actual: rate
at_most: 3.4
unit: kN/m
mark: bottom_fixing
says: "{subject} is rated at {actual}; its nominal bottom fixing is enough only up to {limit}"
examples:
  - {given: {type: g, length: 0.9, bottom_fixing: nominal}, expect: pass}
  - {given: {type: h-B, length: 0.9, bottom_fixing: nominal}, expect: fail, actual: 6}
  - {given: {type: h-B, length: 0.9, bottom_fixing: specific}, expect: none}
