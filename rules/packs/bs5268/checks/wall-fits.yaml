title: Each wall fits the building, and what is in it fits the wall
clause: 4.9 and 4.10
why: A length that is too great, or a load or an opening that is out of place, earns resistance that cannot be built.
remedy: Please confirm these dimensions from the drawings.
otherwise: doubt
unit: m
tests:
  - each: element
    actual: length
    at_most: (longest_side + 1) ?? 25
    says: "{subject} is {actual} long; the building has room for {limit} at most"
  - each: direction
    actual: extent
    at_most: longest_side + 1
    cells: [last(elements).position, longest_side]
    says: "{subject} has walls {actual} apart, in a building of {longest_side}"
  - each: element
    actual: point_load_distance
    at_most: length
    says: "{subject} is {limit} long, but its point load stands {actual} from one end"
  - each: opening
    actual: (opening_position ?? 0) + opening_width
    at_most: length
    says: "{subject} reaches {actual} along a wall of {limit}"
  - each: opening
    when: given(element.height)
    actual: (sill_height ?? 0) + opening_height
    at_most: height
    says: "{subject} reaches {actual} up a panel of {limit}"
  - each: element
    when: masonry_counts && !internal
    actual: masonry_length
    at_most: masonry_room + 0.1
    warn_when: spare >= direction.masonry_in_doubt
    says: "{subject} has {actual} of full-height masonry, but only {masonry_room} of wall beside its openings"
  - each: element
    when: masonry_counts
    require: "!internal"
    cells: [internal, masonry_length]
    says: "{subject} is internal, but is credited with masonry cladding"
examples:
  - {given: {length: 25}, expect: pass}
  - {given: {length: 60}, expect: unchecked}
  - {given: {length: 18, longest_side: 9}, expect: unchecked}
  - {given: {extent: 18, longest_side: 9}, expect: unchecked}
  - {given: {length: 2.4, point_load_distance: 12}, expect: unchecked}
  - {plan: "Wall,Length,Opening width,Opening height,Opening position\nW1,3,1.2,1,2", expect: unchecked}
  - {plan: "Wall,Length,Height,Opening width,Opening height\nW1,3,2.4,1.2,2.5", expect: unchecked}
  - {plan: "Board,Length,Opening area,Masonry length,Tie density\nosb,6,4.8,6,4.4", expect: unchecked}
  - {given: {spare: 3}, plan: "Board,Length,Masonry length,Tie density\nosb,6,7,4.4", expect: warn}
  - {given: {length: 6, internal: yes, masonry_length: 4, tie_density: 4.4}, expect: unchecked}
