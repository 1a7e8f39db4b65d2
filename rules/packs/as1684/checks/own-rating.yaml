title: A plan's own rating is one that such bracing could have
clause: Table 8.18 and 8.3.6.3
why: A type that is not listed counts at the plan's own Rating, so nothing else would catch a slip in it.
remedy: Please supply the maker's rating, or list the product with --products.
each: element
when: "!listed"
otherwise: doubt
actual: rating
asks: Where does the rating come from?
tests:
  - at_most: max(map(tables.products, .kn_per_m))
    warn_when: rating <= 20
    cells: [rating]
    says: "{subject} is rated at {actual}, and the strongest listed type at {limit}"
  - when: nominal
    at_most: lining_rate
    warn_when: "true"
    cells: [type, rating]
    says: "{subject} is rated at {actual}, but is a lining by its name, so it counts as nominal bracing at {limit}"
  - when: type matches "ply" && length < 0.9
    at_most: 1.7
    warn_when: "true"
    cells: [length, rating]
    says: "{subject} is plywood only {length} long, rated at {actual}; type g has its full rate only from 0.9 m"
examples:
  - {given: {type: Acme panel, rating: 6.4, length: 1}, expect: pass}
  - {given: {type: Acme panel, rating: 8.7, length: 1}, expect: warn}
  - {given: {type: Acme panel, rating: 34, length: 1}, expect: unchecked}
  - {given: {type: Gyprock, rating: 2, length: 1}, expect: warn}
  - {given: {type: PLY-1, rating: 3.4, length: 0.45}, expect: warn}
  - {given: {type: g, rating: 34, length: 1}, expect: none}
