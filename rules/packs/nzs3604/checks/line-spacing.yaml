title: Bracing lines are close enough together
clause: 5.4.6
other_clauses: {"5.5": under_floor}
why: An ordinary ceiling or floor can carry load sideways only so far.
remedy: Please add a bracing line in this gap, or show dragon ties or a diaphragm that spans it.
each: line
when: given(previous)
actual: gap
at_most: greatest_gap
unit: m
mark: position
says: "{subject} is {actual} from line {previous.name}; lines here may be at most {limit} apart"
examples:
  - {plan: "Direction,Line,Position\nAcross,A,0.1\n,B,6.1", expect: pass, actual: 6, limit: 6}
  - {plan: "Direction,Line,Position\nAcross,A,0\n,B,6.05", expect: fail}
  - {plan: "Direction,Line,Position,Span support\nAcross,A,0\n,B,7.5,dragon ties", expect: pass, limit: 7.5}
  - {plan: "Direction,Line,Position,Span support\nAcross,A,0\n,B,12.1,diaphragm", expect: fail, limit: 12}
  - {plan: "Level,subfloor\nDirection,Line,Position,Span support\nAcross,A,0\n,B,5.1,diaphragm", expect: fail, limit: 5}
  - {plan: "Direction,Line,Position\nAcross,A,0\n,B,0.6\n,C,6.6", expect: pass, actual: 6}
  - {plan: "Direction,Line,External length\nAcross,A,5\n,B,5", expect: unchecked}
