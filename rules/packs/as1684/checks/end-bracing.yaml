title: Each end of the building is braced
clause: 8.3.6.6 and 8.3.6.7
why: Bracing goes first in the external walls. An end with none hangs from the nearest braced line, across a gap.
remedy: Please add bracing on the outermost line.
each: direction
when: (unbraced_end ?? 0) > 0
actual: unbraced_end
unit: m
tests:
  - at_most: greatest_gap
    says: "{subject} has an outermost line with no bracing, {actual} from any; a gap may be at most {limit}"
  - at_most: 1
    otherwise: warn
    says: "{subject} has an outermost line with no bracing, {actual} from any; it should be within {limit}"
examples:
  - {given: {unbraced_end: 1, greatest_gap: 9}, expect: pass}
  - {given: {unbraced_end: 9, greatest_gap: 9}, expect: warn}
  - {given: {greatest_gap: 9}, plan: "Direction,Line,Position,Type,Length\n1,A,0\n,B,12,g,1\n,C,15,g,1", expect: fail}
  - {given: {greatest_gap: 9}, plan: "Direction,Line,Spacing,Type,Length\n1,A,,g,1\n,B,3,g,1\n,C,10", expect: fail}
  - {plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,3\n,C,6,g,1", expect: none}
