title: Braces of type a stand in opposing pairs
clause: Table 8.18 (a)
why: One diagonal is strong against wind from one side only. A pair need not be in one wall, and one may be left over.
remedy: Please turn some of these braces to slope the other way, or add one that does.
each: direction
when: angle_braces > 0
tests:
  - when: angle_braces == 1
    require: slopes_given && unopposed_braces == 0
    warn_when: "!slopes_given"
    says: "{subject} has only one brace of type a, with none to oppose it"
  - when: angle_braces > 1 && slopes_given
    actual: unopposed_braces
    at_most: 1
    says: "{subject} has {actual} more braces of type a sloping one way than the other; {limit} may be left over"
examples:
  - {plan: "Direction,Type,Length,Count,Slope\n1,a,2,2,left\n,a,2,1,right", expect: pass}
  - {plan: "Direction,Type,Length,Count,Slope\n1,a,2,2,left\n,a,2,2,opposed", expect: fail, actual: 2}
  - {plan: "Direction,Type,Length,Slope\n1,a,2,left", expect: fail}
  - {plan: "Direction,Type,Length\n1,a,2", expect: warn}
  - {plan: "Direction,Type,Length,Count\n1,a,2,3", expect: none}
