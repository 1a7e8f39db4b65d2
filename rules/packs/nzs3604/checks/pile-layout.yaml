title: Anchor and braced piles stand at the perimeter, and evenly about the middle
clause: 5.5.6
why: Piles that are bunched to one side, or towards the middle, let the floor turn about them.
remedy: Please move anchor or braced piles to the perimeter, near the corners, and balance them.
each: direction
when: storey == "subfloor" && given(extent) && len(lines) > 1 && given(pile_centre) && !(braced_by_wall ?? false)
otherwise: warn
tests:
  - require: first(lines).bracing_piles_here > 0 && last(lines).bracing_piles_here > 0
    says: >
      {subject} has no anchor or braced pile on its outer line
      {first(lines).bracing_piles_here > 0 ? last(lines).name : first(lines).name}
  - actual: abs(pile_centre - middle)
    at_most: 0.15 * extent
    unit: m
    says: "{subject}: the anchor and braced piles centre {actual} from the middle; up to {limit} is taken as even"
examples:
  - given: {level: subfloor}
    plan: "Direction,Line,Position,Type,Count\nAcross,A,0,Anchor pile,13\n,B,5,Anchor pile,7"
    expect: pass
  - given: {level: subfloor}
    plan: "Direction,Line,Position,Type,Count\nAcross,A,0,Anchor pile,3\n,B,5,Braced pile,1"
    expect: warn
  - given: {level: subfloor}
    plan: "Direction,Line,Position,Type\nAcross,A,0,Cantilever pile\n,B,4,Anchor pile\n,C,8,Cantilever pile"
    expect: warn
  - {given: {level: subfloor}, plan: "Direction,Line,Type\nAcross,A,Anchor pile\n,B,Anchor pile", expect: none}
