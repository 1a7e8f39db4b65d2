title: The spacing of the lines agrees with the building's size
clause: 8.3.6.7
why: Lines that stop short of the building, or run past it, have been wrongly measured, or some are not scheduled.
remedy: Please confirm the lines' spacing and the building's dimensions from the bracing plan.
otherwise: doubt
unit: m
tests:
  - each: direction
    actual: extent
    at_most: widest_span + 1
    cells: [last(lines).place, span]
    says: "{subject} has lines over {actual}, but its faces are {span} long"
  - each: direction
    when: placed
    actual: end_gap
    at_most: greatest_gap ?? 9
    cells: [last(lines).place, least_span]
    says: "{subject} has lines over only {extent} of {least_span}, which leaves an end {actual} from any bracing"
    asks: Is a line missing?
  - each: block
    when: direction_count >= 2 && !any(directions, given(.span))
    actual: building_length - max(map(directions, .extent))
    at_most: 9
    cells: [building_length]
    says: "{subject} is {building_length} long, which is {actual} more than its lines span in either direction"
    asks: Is a line missing?
  - each: direction
    when: "!placed && all(lines, given(.name))"
    actual: greatest_spacing
    at_least: even_gap
    cells: [greatest_spacing, least_span]
    says: "{subject} has {len(lines)} lines at most {actual} apart, which could not span its {least_span}"
  - each: direction
    when: "!placed && !all(lines, .may_be_braced)"
    actual: greatest_spacing * (1 + count(lines, !.may_be_braced))
    at_most: greatest_gap
    cells: [greatest_spacing]
    says: "{subject} has a line with no bracing, so its Greatest spacing could hide a gap of {actual}"
    asks: Where does each line stand?
  - each: line
    when: "!placed && given(previous)"
    actual: spacing
    at_most: greatest_spacing + 0.1
    says: "{subject} has a Spacing of {actual}, but the Greatest spacing is given as {greatest_spacing}"
  - each: direction
    when: "!placed && len(places) > 1"
    actual: max(places) - min(places)
    at_most: greatest_spacing * (len(lines) - 1) + 0.1
    cells: [greatest_spacing]
    says: "{subject} has lines {actual} apart, which {len(lines)} lines at {greatest_spacing} could not span"
  - each: direction
    when: placed
    actual: greatest_spacing
    at_most: widest_gap + 0.1
    warn_when: greatest_spacing <= greatest_gap
    cells: [greatest_spacing, last(lines).place]
    says: "{subject} states a Greatest spacing of {actual}, but its lines are placed at most {widest_gap} apart"
  - each: line
    when: "!by_spacing && given(previous)"
    actual: spacing
    at_most: max(position - previous.position, (next.position - position) ?? 0) + 0.1
    warn_when: spacing <= greatest_gap
    cells: [spacing, position]
    says: "{subject} has a Spacing of {actual}, which is more than the positions leave beside it"
  - each: direction
    when: by_spacing || !placed
    actual: 'by_spacing ? widest_gap : greatest_spacing'
    at_least: 1
    cells: ['by_spacing ? last(lines).spacing : greatest_spacing']
    says: "{subject} has no two lines more than {actual} apart"
    asks: Is that the spacing of the lines, or of studs or nails?
examples:
  - {given: {greatest_spacing: 6}, plan: "Direction,Line,Spacing,Type\n1,A,,g\n,B,,g\n,C,12,g", expect: unchecked}
  - {given: {greatest_spacing: 6}, plan: "Direction,Line,Position,Type\n1,A,0,g\n,B,,g\n,C,20,g", expect: unchecked}
  - {given: {extent: 7}, plan: "Building length,20\nDirection,Racking force\n1,9\n2,9", expect: unchecked}
  - {given: {extent: 13, widest_span: 12}, expect: pass}
  - {given: {extent: 13.1, widest_span: 12}, expect: unchecked}
  - {given: {least_span: 16}, plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,7,g,1", expect: pass}
  - {given: {least_span: 19.2}, plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,7,g,1", expect: unchecked}
  - {given: {least_span: 8, greatest_spacing: 6}, plan: "Direction,Line,Type,Length\n1,A,g,1\n,B,g,1", expect: pass}
  - given: {least_span: 9, greatest_spacing: 6}
    plan: "Direction,Line,Type,Length\n1,A,g,1\n,B,g,1"
    expect: unchecked
  - given: {greatest_gap: 9, greatest_spacing: 6}
    plan: "Direction,Line,Type,Length,Count\n1,A,g,1\n,B,g,1,0\n,C,g,1"
    expect: unchecked
  - given: {greatest_gap: 9, greatest_spacing: 12}
    plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,1.2,g,1"
    expect: unchecked
  - given: {greatest_gap: 9}
    plan: "Direction,Line,Position,Spacing,Type,Length\n1,A,0,,g,1\n,B,1.2,12,g,1"
    expect: unchecked
  - {plan: "Direction,Line,Spacing,Type,Length\n1,A,450,g,1\n,B,450,g,1", expect: unchecked}
