title: The designer's figure for each element is no more than it earns
clause: Manufacturer's rating
why: >
  A slip in the designer's arithmetic makes their totals unreliable. Only what is earned is credited.
  Rounding is forgiven, to the greater of 2 BU and 2%.
remedy: Please correct this figure, or show how it was reached.
each: element
cases: [wind, earthquake]
when: given(claim) && given(capacity)
actual: claim
at_most: capacity + max(2, 0.02 * capacity)
nominal: capacity
unit: BU
otherwise: warn
says: "{subject} claims {actual} for {case} and earns {capacity}"
examples:
  - {given: {claimed_bu: 52, capacity: 50}, expect: pass}
  - {given: {claimed_bu: 306, capacity: 300}, expect: pass}
  - {given: {claimed_bu: 174, capacity: 144}, expect: warn}
  - {given: {type: GS1-N, length: 2, own_rating: 100}, expect: warn, actual: 200}
