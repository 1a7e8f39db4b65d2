title: The stated Maximum spacing is no more than 9 m
clause: 8.3.6.7
why: Nine metres is the limit in the lowest wind classes, so a greater figure has not come from Tables 8.20 and 8.21.
remedy: Please show where this limit comes from.
each: direction
otherwise: doubt
actual: maximum_spacing
at_most: 9
warn_when: fixed_spacing
says: "{subject} states a Maximum spacing of {actual}; no more than {limit} is taken"
asks: Where does it come from?
examples:
  - {given: {maximum_spacing: 9}, expect: pass}
  - {given: {maximum_spacing: 12, wind_class: N4, level: single}, expect: unchecked}
  - {given: {maximum_spacing: 12, wind_class: N2, level: single}, expect: warn}
  - {given: {wind_class: N4}, expect: none}
