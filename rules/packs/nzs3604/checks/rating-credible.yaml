title: A rating that the plan gives itself is of a likely size
clause: Manufacturer's rating; Table 5.11
why: No cap holds a subfloor's own ratings, and a near spelling of a listed product would escape its listed rating.
remedy: Please supply the test evidence for this rating, or name the listed product.
each: element
cases: [wind, earthquake]
when: '!listed && !foundation_wall && !specific_design'
otherwise: doubt
tests:
  - when: given(family)
    actual: rating
    at_most: 1.25 * family.best_rating
    cells: [own_rating ?? claimed_bu, type]
    says: "{subject} is “{type}”, rated at {actual} BU/m for {case}; {family.type} earns at most {family.best_rating}"
  - when: under_floor && !earns_nothing
    actual: rating
    at_most: 300
    cells: [own_rating ?? claimed_bu]
    says: "{subject} is rated at {actual} for {case}; nothing in Table 5.11 is rated over {limit}"
    asks: Is that right? If an engineer designed it, please mark it as Engineered.
  - when: wall
    actual: own_rating
    at_most: 400
    says: "{subject} is rated at {actual} for {case}, and no tested wall comes near {limit}"
    asks: Is that right? If an engineer designed it, please mark it as Engineered.
  - when: earns_nothing && !misplaced
    require: (own_rating ?? claimed_bu ?? 0) == 0
    otherwise: warn
    mark: type
    says: "{subject} is an ordinary pile, which earns nothing, whatever the plan rates it at for {case}"
examples:
  - {given: {type: GS1, own_rating: 75}, expect: pass}
  - {given: {type: GS1, own_rating: 120}, expect: unchecked}
  - {given: {level: subfloor, type: Screw pile, own_rating: 300}, expect: pass}
  - {given: {level: subfloor, type: Baseboards, length: 1, own_rating: 2000}, expect: unchecked}
  - {given: {level: subfloor, type: Ordinary pile, own_rating: 160}, expect: warn}
  - {given: {type: Ply, own_rating: 160}, expect: pass}
  - {given: {type: Ply, own_rating: 1100}, expect: unchecked}
