title: The bracing also passes on the published, stepped ratings
clause: GIB EzyBrace ratings
why: >
  GIB's software rates some products higher between the published lengths. A claim within that grading is credited,
  but the grading is not itself published, so a result that depends on it is pointed out.
remedy: Please supply the software's own printout for these elements.
otherwise: warn
unit: BU
tests:
  - each: line
    when: for_case("wind", stepped_capacity < capacity) ?? false
    actual: for_case("wind", stepped_capacity)
    at_least: for_case("wind", required)
    says: "{subject} has {actual} of wind bracing on the published ratings, without the software's grading, and needs {limit}"
  - each: line
    when: for_case("earthquake", stepped_capacity < capacity) ?? false
    actual: for_case("earthquake", stepped_capacity)
    at_least: for_case("earthquake", required)
    says: "{subject} has {actual} of earthquake bracing on the published ratings, without the software's grading, and needs {limit}"
  - each: direction
    when: for_case("wind", stepped_capacity < capacity && given(demand)) ?? false
    actual: for_case("wind", stepped_capacity)
    at_least: for_case("wind", demand)
    says: "{subject} has {actual} of wind bracing on the published ratings, without the software's grading, and needs {limit}"
  - each: direction
    when: for_case("earthquake", stepped_capacity < capacity && given(demand)) ?? false
    actual: for_case("earthquake", stepped_capacity)
    at_least: for_case("earthquake", demand)
    says: "{subject} has {actual} of earthquake bracing on the published ratings, without the software's grading, and needs {limit}"
examples:
  - {plan: "Direction,Line,Type,Length,Wind BU\nAcross,A,GS1-N,1,65\n,,GS1-N,1,65", expect: pass, actual: 100}
  - {plan: "Direction,Line,Type,Length,Wind BU\nAcross,A,GS1-N,0.9,56\n,,GS1-N,0.9,56", expect: warn, actual: 90}
  - {plan: "Direction,Line,Type,Length\nAcross,A,GS1-N,0.9", expect: none}
