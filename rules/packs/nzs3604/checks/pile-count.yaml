title: A subfloor without foundation walls has at least four anchor or braced piles each way
clause: 5.5.6
why: Fewer cannot be set out around the perimeter so as to resist twisting.
remedy: Please add anchor or braced piles in this direction.
each: direction
when: storey == "subfloor" && !braced_by_wall
tests:
  - when: '!piles_in_doubt'
    actual: bracing_piles
    at_least: 4
    says: "{subject} needs at least {limit} anchor or braced piles, and has {actual}"
  - when: piles_in_doubt
    actual: bracing_piles
    at_least: 4
    otherwise: doubt
    cells: ['first(filter(elements, .unknown_support)).type']
    says: "{subject} needs at least {limit} anchor or braced piles, and {actual} are named as such"
    asks: What kind are the others?
examples:
  - {plan: "Level,subfloor\nDirection,Line,Type,Count\nAcross,A,125x125 H5 anchor pile,4", expect: pass}
  - {plan: "Level,subfloor\nDirection,Line,Type,Count\nAcross,A,Braced pile (BP),4", expect: pass}
  - {plan: "Level,subfloor\nDirection,Line,Type,Count\nAcross,A,Anchor pile 900 deep,4", expect: pass}
  - {plan: "Level,subfloor\nDirection,Line,Type,Count\nAcross,A,Unbraced timber pile,3", expect: fail}
  - {plan: "Level,subfloor\nDirection,Line,Type,Count\nAcross,A,AP,4", expect: unchecked}
  - {plan: "Level,subfloor\nDirection,Line,Type,Count\nAcross,A,Anchor pile,2\n,B,Braced piles,2", expect: pass}
  - {plan: "Level,subfloor\nDirection,Line,Type,Count\nAcross,A,Anchor pile,3\n,B,Cantilever pile,6", expect: fail}
  - {plan: "Level,subfloor\nDirection,Line,Type,Length\nAcross,A,Foundation wall,3", expect: none}
  - {plan: "Level,subfloor\nDirection,Line,Type,Length,Height\nAcross,A,Foundation wall,0.4,0.6", expect: fail}
