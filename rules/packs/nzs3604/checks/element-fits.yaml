title: Each element fits its wall and the building
clause: Section 5
why: A length with its decimal point astray earns ten times what the wall can give.
remedy: Please correct this element's dimensions.
each: element
otherwise: doubt
unit: m
tests:
  - when: given(wall_length) && !pile
    actual: run
    at_most: wall_length
    says: "{subject} is {actual} long, in a wall of {limit}"
  - when: given(line_length) && line_length > 0 && skew == 0 && !pile
    actual: run
    at_most: line_length
    says: "{subject} is {actual} long, on a line of {limit}"
  - when: '!pile && given(longest_element)'
    actual: run
    at_most: longest_element
    cells: [run, line_dimension]
    says: "{subject} is {actual} long, in a building of {line_dimension} that way"
  - when: '!pile && skew == 0 && given(apparent_dimension)'
    actual: run
    at_most: apparent_dimension + slack
    cells: [run]
    says: "{subject} is {actual} long, but the outside walls and the other direction's lines show a building of only {apparent_dimension} that way"
  - when: '!pile'
    actual: run
    at_most: 25
    says: "{subject} is {actual} long, and few walls of a house pass {limit}"
  - when: height < 2 && wall
    actual: height
    at_least: 1
    says: "{subject} is {actual} high, which cannot reach a ceiling"
  - when: foundation_wall
    actual: height
    at_least: 0.2
    says: "{subject} is a foundation wall only {actual} high, and its rating rises as its height falls"
  - when: given(earthquake_bu) && earthquake_bu > 0 && wall
    actual: earthquake_bu
    at_least: earned_for_earthquake / 4
    unit: BU
    cells: [earthquake_bu, run]
    says: "{subject} claims {actual} for earthquake, but its length of {run} would earn {earned_for_earthquake}"
  - when: pile && !earns_nothing && given(length)
    require: given(number)
    cells: [length]
    says: "{subject} is a pile, and has a figure of {length} under Length"
    asks: Is that a number of piles? Please give it under Count.
examples:
  - {given: {length: 1.2, wall_length: 1.2}, expect: pass}
  - {given: {length: 3, wall_length: 1}, expect: unchecked}
  - {given: {length: 6, line_length: 5}, expect: unchecked}
  - {given: {length: 7, direction.name: across, building_width: 6}, expect: pass}
  - {given: {length: 7.1, direction.name: across, building_width: 6}, expect: unchecked}
  - {given: {length: 25.1}, expect: unchecked}
  - {given: {length: 1.2, height: 0.27}, expect: unchecked}
  - {given: {type: Foundation wall, length: 1.2, height: 0.18}, expect: unchecked}
  - {given: {type: GS1-N, length: 12, earthquake_bu: 72}, expect: unchecked}
  - {given: {level: subfloor, type: Anchor pile, length: 2}, expect: unchecked}
  - {given: {level: subfloor, type: Anchor pile, length: 2, earthquake_bu: 240}, expect: pass}
  - {given: {level: subfloor, type: Anchor pile, length: 1.2}, expect: pass}
