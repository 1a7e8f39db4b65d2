title: Each line's bracing fits the building
clause: Section 5
why: A line has two faces, and no more room than the building gives it.
remedy: Please correct the lengths or counts on this line.
each: line
otherwise: doubt
tests:
  - actual: braced_length
    at_most: 2 * len(members) * (line_dimension + (wing_projection ?? 0))
    cells: ['greatest(elements, "scheduled_length").scheduled_length', line_dimension]
    says: "{subject} has {actual} of bracing, in a building of {line_dimension} that way; both faces hold only {limit}"
  - when: given(line_length) && line_length > 0
    actual: braced_length
    at_most: 2 * line_length
    cells: ['greatest(elements, "scheduled_length").scheduled_length', line_length]
    says: "{subject} is {line_length} long, and has {actual} of bracing; both faces hold only {limit}"
  - when: given(apparent_dimension)
    actual: braced_length
    at_most: 2 * len(members) * (apparent_dimension + slack)
    cells: ['greatest(elements, "scheduled_length").scheduled_length', first(lines).held_length]
    says: >
      {subject} has {actual} of bracing, but the outside walls and the other direction's lines show a building of only
      {apparent_dimension} that way
  - when: '!given(line_dimension)'
    actual: braced_length
    at_most: 50 * len(members)
    cells: ['greatest(elements, "scheduled_length").scheduled_length']
    says: "{subject} has {actual} of bracing, and few houses have room for {limit} on one line"
  - when: under_floor
    actual: 'total(elements, .pile ? .number : 0)'
    at_most: len(members) * (floor((line_dimension ?? 25) / 0.6) + 1)
    cells: ['greatest(elements, "number").number', line_dimension]
    says: "{subject} has {actual} piles; even at 0.6 m apart, it has room for only {limit}"
  - when: has_diaphragm
    actual: diaphragm_width
    at_most: longest_element
    cells: [diaphragm_width, line_dimension]
    says: "{subject} has a diaphragm {actual} wide, in a building of {line_dimension} that way"
examples:
  - plan: |
      Direction,Line,Position,External length,Type,Length
      Across,A,0,4,GS1-N,16
      ,B,5,4
      Along,M,0,5
      ,N,4,5
    expect: unchecked
  - {plan: "Building width,6\nDirection,Line,Type,Length,Count\nAcross,A,GS1-N,6,2", expect: pass}
  - {plan: "Building width,6\nDirection,Line,Type,Length,Count\nAcross,A,GS1-N,1.2,11", expect: unchecked}
  - {plan: "Direction,Line,Line length,Type,Length,Count\nAcross,A,3,GS1-N,2.4,3", expect: unchecked}
  - {plan: "Direction,Line,Type,Length,Count\nAcross,A,GS1-N,2.4,24", expect: unchecked}
  - {plan: "Level,subfloor\nBuilding width,6\nDirection,Line,Type,Count\nAcross,A,Anchor pile,20", expect: unchecked}
  - {given: {has_diaphragm: yes, diaphragm_width: 9, direction.name: across, building_width: 4}, expect: unchecked}
