title: The bracing is spread as NZS 3604 requires
clause: C9.4.2
why: >
  NZS 3604's demand may be used only where the braced walls are spaced much as that standard asks. Otherwise this route
  does not apply. A line of under 20 BU (1 kN) is not taken as braced.
remedy: >
  Please give the position of each braced line or, if they are too few or too far apart, supply an engineer's
  assessment.
each: direction
otherwise: unchecked
tests:
  - actual: braced_lines
    at_least: 2
    says: >
      {subject} has bracing on {actual} of its lines;
      this route {braced_lines < 2 ? "does not apply, since it " : ""}needs at least {limit}
  - when: located && given(widest)
    actual: widest.span
    at_most: widest.greatest_span
    unit: m
    says: >
      {subject} has {actual} with no bracing between lines {widest.span_start.name} and {widest.name};
      this route {widest.span_use > 1 ? "does not apply, since it " : ""}allows at most {limit}
  - when: '!located && spans_bounded'
    actual: widest_possible
    at_most: tightest_limit
    says: "{subject}: wherever its lines stand, no gap is over {actual}; this route allows at most {limit}"
  - when: '!located && (too_wide || too_few)'
    actual: 'too_wide ? greatest_spacing : even_gap'
    at_most: 'too_wide ? loosest_limit : utmost_limit'
    unit: m
    says: "{subject} has a gap of at least {actual}; this route does not apply, since it allows at most {limit}"
  - when: '!located && len(lines) > 1 && !spans_bounded && !too_wide && !too_few'
    require: 'using(all_braced ? extent : measured_extent, true)'
examples:
  - {plan: "Direction,Line,Position,Type\nAcross,A,0,let-in\n,B,6,let-in\n,C,9,let-in", expect: pass, actual: 6}
  - {plan: "Direction,Line,Position,Type\nAcross,A,0,let-in\n,B,6.1,let-in", expect: unchecked}
  - {plan: "Direction,Line,Position,Type,Span support\nAcross,A,0,let-in\n,B,7.5,let-in,dragon ties", expect: pass}
  - {plan: "Direction,Line,Position,Type\nAcross,A,0,let-in\n,B,4\n,C,8,let-in", expect: unchecked, actual: 8}
  - plan: "Direction,Line,Position,Type,Span support\nAcross,A,0,let-in\n,B,4\n,C,8,let-in,diaphragm"
    expect: unchecked
    limit: 6
  - {plan: "Direction,Line,Position,Type\nAcross,A,0\n,B,7,let-in\n,C,9,let-in", expect: unchecked, actual: 7}
  - {plan: "Direction,Line,Position,Type\nAcross,A,0,let-in\n,B,0.9,let-in", expect: unchecked, actual: 1}
  - plan: "Level,subfloor\nDirection,Line,Position,Type\nAcross,A,0,Anchor pile\n,B,5.5,Anchor pile"
    expect: unchecked
    limit: 5
  - {plan: "Direction,Line,Type\nAcross,A,let-in\n,B,let-in", expect: unchecked}
  - {plan: "Direction,Line,Position,Type\nAcross,A,0,let-in\n,B,4,dogleg\n,C,8,let-in", expect: unchecked, actual: 8}
  - {plan: "Direction,Line,Spacing,Type\nAcross,A,,let-in\n,B,6,let-in\n,C,5,let-in", expect: pass, actual: 6}
  - {plan: "Direction,Line,Spacing,Type\nAcross,A,,let-in\n,B,4,dogleg\n,C,3,let-in", expect: unchecked, actual: 7}
  - {given: {building_length: 6}, plan: "Direction,Line,Type\nAcross,A,let-in\n,B,let-in", expect: pass}
  - {given: {building_length: 15}, plan: "Direction,Line,Type\nAcross,A,let-in\n,B,let-in", expect: unchecked}
  - {given: {greatest_spacing: 6}, plan: "Direction,Line,Type\nAcross,A,let-in\n,B,let-in\n,C,let-in", expect: pass}
  - given: {greatest_spacing: 7}
    plan: "Direction,Line,Type\nAcross,A,let-in\n,B,let-in\n,C,fitted"
    expect: unchecked
  - given: {greatest_spacing: 6}
    plan: "Direction,Line,Type\nAcross,A,let-in\n,B,dogleg\n,C,let-in"
    expect: unchecked
