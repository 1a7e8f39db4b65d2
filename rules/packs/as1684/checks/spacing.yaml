title: Braced lines are close enough together
clause: 8.3.6.7
why: A ceiling or floor can carry wind load sideways only so far.
remedy: Please add a braced line in this gap.
unit: m
tests:
  - each: line
    when: gap_by_gap && (given(line_before) || !given(name)) && braced
    actual: either(gap, greatest_spacing)
    at_most: greatest_gap
    # Beneath a floor, the rule spacing-limit asks about a greater stated limit instead.
    warn_when: "!under_roof && gap <= maximum_spacing"
    mark: position
    says: "{subject} is {actual} from line {line_before.name}; braced lines here may be at most {limit} apart"
  - each: line
    when: "!given(greatest_gap) && ((under_roof && braced && gap > 9) ?? false)"
    actual: gap
    at_most: 9
    mark: position
    says: "{subject} is {actual} from line {line_before.name}; no wind class allows more than {limit}"
  - each: direction
    when: "!placed && given(greatest_spacing)"
    actual: greatest_spacing
    at_most: greatest_gap
    warn_when: "!under_roof && greatest_spacing <= maximum_spacing"
    mark: greatest_spacing
    says: "{subject} has braced lines up to {actual} apart; they may be at most {limit} apart"
  - each: direction
    when: "!placed && too_few_lines"
    actual: even_gap
    at_most: greatest_gap ?? 9
    warn_when: "!under_roof && even_gap <= maximum_spacing"
    says: >
      {subject} has {len(lines)} lines for {least_span} of building, so two are at least {actual} apart; they may be at
      most {limit} apart
  - each: direction
    when: "!placed && narrow_building && !given(greatest_spacing)"
    actual: widest_span
    at_most: greatest_gap
    says: "{subject}: the building is at most {actual} across, so its lines are within {limit} of each other"
examples:
  - given: {wind_class: N2, level: single}
    plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,9,g,1"
    expect: pass
    actual: 9
    limit: 9
  - given: {wind_class: N1, level: upper}
    plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,9.01,g,1"
    expect: fail
  - given: {wind_class: N2, level: single}
    plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,5\n,C,10,g,1"
    expect: fail
    actual: 10
  - given: {wind_class: N3, level: single, maximum_spacing: 5.9}
    plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,6,g,1"
    expect: fail
    limit: 5.9
  - given: {wind_class: N4, level: single, maximum_spacing: 30}
    plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,25,g,1"
    expect: fail
    limit: 9
  - given: {wind_class: N3, level: single}
    plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,10,g,1"
    expect: fail
  - given: {wind_class: N2, level: lower}
    plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1\n,B,3,g,1"
    expect: unchecked
  - {given: {greatest_gap: 9}, plan: "Direction,Line,Type,Length\n1,A,g,1\n,B,g,1", expect: unchecked}
  - {given: {greatest_gap: 9}, plan: "Direction,Line,Position,Type,Length\n1,A,0,g,1", expect: none}
  - given: {greatest_gap: 9}
    plan: "Direction,Line,Spacing,Type,Length\n1,A,,g,1\n,B,5\n,C,4.5,g,1"
    expect: fail
    actual: 9.5
  - {given: {greatest_gap: 9}, plan: "Direction,Line,Spacing,Type,Length\n1,A,5,g,1\n,B,,g,1", expect: unchecked}
  - {given: {greatest_gap: 9}, plan: "Direction,Greatest spacing,Type,Length\n1,9,g,1\n,,g,1", expect: pass}
  - {given: {greatest_gap: 9}, plan: "Direction,Greatest spacing,Type,Length\n1,9.1,g,1\n,,g,1", expect: fail}
  - {given: {greatest_gap: 9, widest_span: 9}, plan: "Direction,Line,Type,Length\n1,A,g,1\n,B,g,1", expect: pass}
  - {given: {greatest_gap: 9, least_span: 11}, plan: "Direction,Line,Type,Length\n1,A,g,1\n,B,g,1", expect: unchecked}
  - {given: {greatest_gap: 9, least_span: 11.1}, plan: "Direction,Line,Type,Length\n1,A,g,1\n,B,g,1", expect: fail}
