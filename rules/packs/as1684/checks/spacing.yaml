title: Braced lines are close enough together
clause: 8.3.6.7
why: A ceiling or floor can carry wind load sideways only so far.
remedy: Please add a braced line in this gap.
each: line
when: (given(line_before) || !given(name)) && braced
actual: gap
at_most: greatest_gap
unit: m
mark: position
says: "{subject} is {actual} from line {line_before.name}; braced lines here may be at most {limit} apart"
examples:
  - {plan: "Wind class,N2\nLevel,single\nDirection,Line,Position,Type,Length\n1,A,0,g,1\n,B,9,g,1", expect: pass, actual: 9, limit: 9}
  - {plan: "Wind class,N1\nLevel,upper\nDirection,Line,Position,Type,Length\n1,A,0,g,1\n,B,9.01,g,1", expect: fail}
  - {plan: "Wind class,N2\nLevel,single\nDirection,Line,Position,Type,Length\n1,A,0,g,1\n,B,5\n,C,10,g,1", expect: fail, actual: 10}
  - {plan: "Wind class,N3\nLevel,single\nDirection,Maximum spacing,Line,Position,Type,Length\n1,5.9,A,0,g,1\n,,B,6,g,1", expect: fail, limit: 5.9}
  - {plan: "Wind class,N2\nLevel,lower\nDirection,Line,Position,Type,Length\n1,A,0,g,1\n,B,3,g,1", expect: unchecked}
  - {plan: "Wind class,N2\nLevel,single\nDirection,Line,Type,Length\n1,A,g,1\n,B,g,1", expect: unchecked}
  - {plan: "Wind class,N2\nLevel,single\nDirection,Line,Position,Type,Length\n1,A,0,g,1", expect: none}
