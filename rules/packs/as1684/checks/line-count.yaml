title: Each direction has at least two braced lines
clause: 8.3.6
why: One line alone cannot stop the building from turning about it.
remedy: Please add bracing on a second line.
each: direction
actual: braced_lines
at_least: 2
says: "{subject} needs at least {limit} braced lines, and has {actual}"
examples:
  - {plan: "Direction,Line,Type,Length\n1,A,g,1\n,B,g,1", expect: pass, actual: 2}
  - {plan: "Direction,Line,Type,Length\n1,A,g,1\n,B,a,1", expect: fail, actual: 1}
  - {plan: "Direction,Line,Position,Type,Length\n1,A,3,g,1\n,B,3,g,1", expect: fail, actual: 1}
  - {plan: "Direction,Type,Length\n1,g,1\n,g,1", expect: unchecked}
  - {plan: "Direction,Racking force\n1,10", expect: unchecked}
  - {plan: "Direction,Greatest spacing,Type,Length,Count\n1,6,g,1,2", expect: pass}
  - {plan: "Direction,Greatest spacing,Type,Length\n1,6,g,1", expect: fail}
