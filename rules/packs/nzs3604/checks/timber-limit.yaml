title: No wall on a timber floor is credited with more than 110 BU/m
clause: BRANZ maximum bracing rating report, 15.3.3
why: BRANZ's research puts what ordinary floor framing can hold below the standard's 120 BU/m.
remedy: Please consider a longer wall at a lower rating, or stronger floor framing.
advice: true
each: element
when: wall && floor_kind == "timber" && given(credited_rating)
actual: credited_rating
at_most: 110
unit: BU/m
otherwise: warn
says: "{subject} is credited with {actual} on a timber floor; BRANZ's research supports {limit}"
examples:
  - {given: {floor: timber, own_rating: 110}, expect: pass}
  - {given: {floor: timber, own_rating: 111}, expect: warn}
  - {given: {floor: concrete, own_rating: 150}, expect: none}
