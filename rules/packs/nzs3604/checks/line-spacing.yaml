title: Bracing lines are close enough together
clause: 5.4.6
other_clauses: {"5.5": under_floor}
why: An ordinary ceiling or floor can carry load sideways only so far.
remedy: Please add a bracing line in this gap, or show dragon ties or a diaphragm that spans it.
unit: m
tests:
  - each: line
    when: given(previous) && (given(gap) || !spacing_settled)
    actual: gap
    at_most: greatest_gap
    mark: position
    says: "{subject} is {actual} from line {previous.name}; lines here may be at most {limit} apart"
  # Where the gaps are not all known, the direction as a whole may still be judged.
  - each: direction
    when: close_enough
    actual: widest_possible
    at_most: tightest_limit
    mark: greatest_spacing
    says: "{subject}: wherever its lines stand, no gap is over {actual}; they may be at most {limit} apart"
  - each: direction
    when: too_wide
    actual: greatest_spacing
    at_most: loosest_limit
    mark: greatest_spacing
    says: "{subject} has a gap of {actual} between lines; they may be at most {limit} apart"
  - each: direction
    when: too_few
    actual: even_gap
    at_most: utmost_limit
    says: >
      {subject}: wherever its {line_count} lines stand in a building of {wall_dimension}, some gap is at least {actual};
      they may be at most {limit} apart
  - each: direction
    when: '!spacing_settled && ((even_gap > stated_limit) ?? false)'
    actual: even_gap
    at_most: stated_limit
    otherwise: unchecked
    says: >
      {subject}: with {line_count} lines in a building of {wall_dimension}, some gap is at least {actual}, so dragon
      ties or a diaphragm must be shown under Span support; without them, lines may be at most {limit} apart
examples:
  - {plan: "Direction,Line,Position\nAcross,A,0.1\n,B,6.1", expect: pass, actual: 6, limit: 6}
  - {plan: "Direction,Line,Position\nAcross,A,0\n,B,6.05", expect: fail}
  - {plan: "Direction,Line,Position,Span support\nAcross,A,0\n,B,7.5,dragon ties", expect: pass, limit: 7.5}
  - {plan: "Direction,Line,Position,Span support\nAcross,A,0\n,B,12.1,diaphragm", expect: fail, limit: 12}
  - {plan: "Level,subfloor\nDirection,Line,Position,Span support\nAcross,A,0\n,B,5.1,diaphragm", expect: fail, limit: 5}
  - {plan: "Direction,Line,Position\nAcross,A,0\n,B,0.6\n,C,6.6", expect: pass, actual: 6}
  - {plan: "Direction,Line,External length\nAcross,A,5\n,B,5", expect: unchecked}
  - {plan: "Direction,Line,Spacing,External length\nAcross,A,,6\n,B,5.2\n,C,6.8", expect: fail, actual: 6.8}
  - {given: {direction.greatest_spacing: 6}, plan: "Direction,Line,Type\nAcross,A,EP1\n,B,EP1\n,C,EP1", expect: pass}
  - {given: {direction.greatest_spacing: 6.1}, plan: "Direction,Line,Type\nAcross,A,EP1\n,B,EP1\n,C,EP1", expect: fail}
  - {given: {building_length: 6}, plan: "Direction,Line,Type\nAcross,A,EP1\n,B,EP1", expect: pass}
  - {given: {building_length: 14}, plan: "Direction,Line,Type\nAcross,A,EP1\n,B,EP1", expect: unchecked}
  - {given: {building_length: 14.1}, plan: "Direction,Line,Type\nAcross,A,EP1\n,B,EP1", expect: fail, limit: 12}
  - given: {building_length: 8.1, span_support: none}
    plan: "Direction,Line,Type\nAcross,A,EP1\n,B,EP1"
    expect: fail
    limit: 6
