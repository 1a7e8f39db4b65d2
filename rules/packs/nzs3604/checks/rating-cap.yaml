title: No wall is rated above what its floor can hold down
clause: 120 and 150 BU/m limits (BRANZ Build bracing supplement)
why: Hold-downs limit a wall to 120 BU/m on timber and 150 BU/m on concrete. Only that much is credited.
remedy: Please recalculate this element at the capped rating.
each: element
cases: [wind, earthquake]
when: wall && given(stated_rating)
actual: stated_rating
at_most: cap
unit: BU/m
otherwise: warn
says: "{subject} is rated at {actual} for {case}; a {floor_kind} floor allows {limit}"
examples:
  - {given: {floor: timber, own_rating: 120}, expect: pass}
  - {given: {floor: timber, own_rating: 121}, expect: warn}
  - {given: {floor: concrete, claimed_bu: 204, length: 1.2}, expect: warn, actual: 170, limit: 150}
  - {given: {floor: timber, type: GSP-H, length: 1.2}, expect: pass, actual: 120}
  - {given: {level: subfloor, own_rating: 160}, expect: none}
