title: No wall is scheduled in both directions
clause: 5.4.4
why: A wall braces only along its own length. One that is angled rightly counts in part both ways.
remedy: Please remove the wall from one direction, or give the two walls different marks.
each: block
when: len(twins) > 0
otherwise: doubt
cells: [first(twins).run]
tests:
  - require: '!any(twins, .skew == 0)'
    warn_when: true
    says: >
      {subject} has {join(map(twins, .name), ", ")} both across and along, with the same type and length; one wall can
      count only one way
    asks: Is it one wall?
  - require: '!any(twins, .skew > 0 && .skew < 45)'
    cells: [first(twins).angle]
    says: >
      {subject} has {join(map(twins, .name), ", ")} at the same angle to the lines across and along, but one wall's two
      angles add up to 90°
examples:
  - {plan: "Direction,Line,Element,Type,Length\nAcross,A,M1,GS1-N,3.6\nAlong,M,M1,GS1-N,3.6", expect: warn}
  - {plan: "Direction,Line,Element,Type,Length\nAcross,A,M1,GS1-N,3.6\nAlong,M,M1,GS1-N,2.4", expect: none}
  - {plan: "Direction,Line,Element,Type,Length\nAcross,A,1,GS1-N,3.6\nAlong,M,1,GS1-N,3.6", expect: none}
  - {plan: "Direction,Line,Element,Type,Length,Angle\nAcross,A,D1,GS1-N,2,45\nAlong,M,D1,GS1-N,2,45", expect: pass}
  - {plan: "Direction,Line,Element,Type,Length,Angle\nAcross,A,D1,GS1-N,2,30\nAlong,M,D1,GS1-N,2,60", expect: none}
  - {plan: "Direction,Line,Element,Type,Length,Angle\nAcross,A,D1,GS1-N,2,30\nAlong,M,D1,GS1-N,2,30", expect: unchecked}
