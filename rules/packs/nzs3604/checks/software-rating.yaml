title: The bracing also passes on the published, stepped ratings
clause: GIB EzyBrace ratings
why: >
  GIB's software rates some products higher between the published lengths, and has been reported to apply the height
  factor before the cap. A claim within these allowances is credited, but they are not published, so a result that
  depends on them is pointed out.
remedy: Please supply the software's own printout for these elements.
otherwise: warn
unit: BU
tests:
  - each: line
    when: for_case("wind", stepped_capacity < capacity) ?? false
    actual: for_case("wind", stepped_capacity)
    at_least: for_case("wind", required)
    says: >
      {subject} has {actual} of wind bracing on the published ratings, without the software's allowances,
      and needs {limit}
  - each: line
    when: for_case("earthquake", stepped_capacity < capacity) ?? false
    actual: for_case("earthquake", stepped_capacity)
    at_least: for_case("earthquake", required)
    says: >
      {subject} has {actual} of earthquake bracing on the published ratings, without the software's allowances,
      and needs {limit}
  - each: direction
    when: for_case("wind", stepped_capacity < capacity && given(demand)) ?? false
    actual: for_case("wind", stepped_capacity)
    at_least: for_case("wind", demand)
    says: >
      {subject} has {actual} of wind bracing on the published ratings, without the software's allowances,
      and needs {limit}
  - each: direction
    when: for_case("earthquake", stepped_capacity < capacity && given(demand)) ?? false
    actual: for_case("earthquake", stepped_capacity)
    at_least: for_case("earthquake", demand)
    says: >
      {subject} has {actual} of earthquake bracing on the published ratings, without the software's allowances,
      and needs {limit}
examples:
  - {plan: "Direction,Line,Type,Length,Wind BU\nAcross,A,GS1-N,1,65\n,,GS1-N,1,65", expect: pass, actual: 100}
  - {plan: "Direction,Line,Type,Length,Wind BU\nAcross,A,GS1-N,0.9,56\n,,GS1-N,0.9,56", expect: warn, actual: 90}
  - {plan: "Direction,Line,Type,Length,Height,Wind BU\nAcross,A,BLP-H,1,3,100", expect: warn, actual: 96}
  - {plan: "Direction,Line,Type,Length\nAcross,A,GS1-N,0.9", expect: none}
