title: Lines with structural bracing are close enough together
clause: 8.3.6.7
why: A line of nominal bracing alone may be too weak to divide the span of a ceiling or floor.
remedy: Please consider structural bracing on the line between.
each: line
when: (braced && !line_before.structural && gap <= greatest_gap) ?? false
actual: structural_gap
at_most: greatest_gap
otherwise: warn
mark: position
says: >
  {subject}: without the nominal bracing of line {line_before.name}, the gap before it is {actual}; it should be at most
  {limit}
examples:
  - given: {greatest_gap: 9}
    plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,5,nominal-1,1\n,C,9,g,1"
    expect: pass
  - given: {greatest_gap: 9}
    plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,8,nominal-1,0.5\n,C,16,g,1"
    expect: warn
    actual: 16
  - {given: {greatest_gap: 9}, plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,8,g,1", expect: none}
