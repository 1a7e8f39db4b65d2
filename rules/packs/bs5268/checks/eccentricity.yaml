title: The walls resist the wind close to where it acts
clause: "4.5"
why: >
  Walls that stand off centre let the building twist, which the standard asks the designer to allow for. It sets no
  limit, so ours is a tenth of the distance between the outermost walls.
remedy: Please show that the twisting has been allowed for, or even out the walls.
each: direction
when: placed && (resistance ?? 0) > 0
otherwise: warn
tests:
  - when: extent > 0
    actual: eccentricity
    at_most: extent / 10
    says: >
      {subject}: the walls' resistance is centred at {centre_of_resistance} and the load at {centre_of_load}. They are
      {actual} apart, and twisting needs allowing for beyond {limit}
  - when: extent == 0
    require: extent > 0
    says: "{subject}: all its walls stand on one line, so they cannot resist twisting"
examples:
  - {plan: "Direction,Board,Length,Position\nX,osb,6,0\n,osb,6,8", expect: pass, actual: 0}
  - {plan: "Direction,Board,Length,Position\nX,osb,9,0\n,osb,6,10", expect: pass, actual: 1}
  - {plan: "Direction,Board,Length,Position\nX,osb,15,0\n,osb,5,8", expect: warn, actual: 2}
  - {plan: "Direction,Load position,Board,Length,Position\nX,6,osb,6,0\n,,osb,6,8", expect: warn, actual: 2}
  - {plan: "Direction,Board,Length,Position\nX,osb,6,0", expect: warn}
  - {plan: "Direction,Board,Length,Position\nX,osb,6,0\n,osb,6", expect: none}
