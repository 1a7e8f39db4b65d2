title: The outside walls go round the building
clause: 5.4.7
why: An outside wall that is marked as internal, or as too short, escapes the 15 BU that each metre of it needs.
remedy: Please give the length of outside wall on each line.
when: stands_alone
otherwise: doubt
tests:
  - each: line
    when: outermost && any_length_given
    require: held_length > 0
    cells: [external_length, position]
    says: "{subject} is at the end of the building, but is marked as internal by an External length of 0"
  - each: direction
    when: outside_lines > 1 && any(lines, (.held_length ?? 0) > 0 && .weaker_capacity < 15 * line_dimension)
    actual: outside_length
    at_least: 1.5 * line_dimension
    cells: ['least(filter(lines, (.held_length ?? 0) > 0), "held_length").held_length', line_dimension]
    says: "{subject}: the outside walls total {actual}, but the two sides of the building are each {line_dimension}"
examples:
  - {plan: "Direction,Line,Position,External length\nAlong,M,0,12\n,N,6,12", expect: pass}
  - {plan: "Direction,Line,Position,External length\nAlong,M,0,12\n,N,6,0", expect: unchecked}
  - plan: "Block,Direction,Line,Position,External length\nHouse,Along,M,0,12\n,,N,6,0\nGarage,Along,P,0,6"
    expect: none
  - {plan: "Building length,12\nDirection,Line,External length\nAlong,M,12\n,N,6", expect: pass}
  - {plan: "Building length,12\nDirection,Line,External length\nAlong,M,12\n,N,1.2", expect: unchecked}
