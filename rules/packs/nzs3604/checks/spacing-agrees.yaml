title: The spacing agrees with the positions and with the building's size
clause: 5.4.6
why: A spacing that is too small, or that is of studs or nails and not of lines, would hide a wide gap.
remedy: Please confirm the lines' spacing from the bracing plan.
otherwise: doubt
unit: m
tests:
  - each: direction
    when: gaps_unknown && given(greatest_spacing)
    actual: greatest_spacing * (line_count - 1)
    at_least: max((wall_dimension - 2) ?? 0, line_count - 1)
    cells: [greatest_spacing, wall_dimension]
    says: >
      {subject}: {line_count} lines that are at most {greatest_spacing} apart span only {actual}, where they must span
      at least {limit}
  - each: direction
    when: own(greatest_spacing) && given(extent)
    actual: greatest_spacing
    at_most: max(map(later_lines, .gap)) + 0.1
    cells: [greatest_spacing, 'greatest(later_lines, "gap").gap']
    says: "{subject}: the Greatest spacing is {actual}, but no gap between its lines is that wide"
  - each: line
    when: given(spacing) && given(measured_gap) && len(members) == 1
    actual: spacing
    at_most: position - previous.position + 0.1
    cells: [spacing, position, previous.position]
    says: "{subject} has a Spacing of {actual}, but its Position is only {gap} from line {previous.name}"
  - each: line
    when: given(gap) && !given(measured_gap)
    actual: gap
    at_least: 1
    says: "{subject} is {actual} from line {previous.name}, and lines under {limit} apart count as one"
    asks: If that is right, please give both one name, or give every line's Position.
  - each: line
    when: given(spacing) && !given(previous) && !given(measured_extent)
    actual: spacing
    at_most: greatest_gap
    cells: [spacing]
    says: "{subject} has a Spacing of {actual}, but no line above it"
    asks: Is a line missing, or is each Spacing to the line below?
examples:
  - given: {greatest_spacing: 5, building_length: 12}
    plan: "Direction,Line,Type\nAcross,A,EP1\n,B,EP1\n,C,EP1"
    expect: pass
  - given: {greatest_spacing: 4.9, building_length: 12}
    plan: "Direction,Line,Type\nAcross,A,EP1\n,B,EP1\n,C,EP1"
    expect: unchecked
  - {given: {greatest_spacing: 0.6}, plan: "Direction,Line,Type\nAcross,A,EP1\n,B,EP1\n,C,EP1", expect: unchecked}
  - {plan: "Direction,Greatest spacing,Line,Position\nAcross,7,A,0\n,,B,5", expect: unchecked}
  - {plan: "Direction,Line,Position,Spacing\nAcross,A,0\n,B,5,5", expect: pass}
  - {plan: "Direction,Line,Position,Spacing\nAcross,A,0\n,B,5,7", expect: unchecked}
  - {plan: "Direction,Line,Spacing\nAcross,A,0\n,B,0.6", expect: unchecked}
  - {plan: "Direction,Line,Spacing\nAcross,A,7\n,B,5\n,C,5", expect: unchecked}
