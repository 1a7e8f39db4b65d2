title: The building's heights agree with each other
clause: Figure 5.3
why: An apex taken to the ceiling, or from the wrong floor, picks a row of the wind tables that is too low.
remedy: Please confirm these heights from the sections.
each: block
when: storey != "deck"
otherwise: doubt
unit: m
tests:
  - actual: height_to_apex - roof_height
    at_least: least_eaves_height
    cells: [height_to_apex, roof_height]
    says: >
      {subject} is {height_to_apex} to the apex, with a roof of {roof_height}. That leaves {actual} beneath the eaves,
      where there must be {limit} or more
  - when: storey == "single" && !suspended
    actual: height_to_apex - roof_height
    at_most: max(map(directions, .tallest_wall)) + 2.2
    warn_when: true
    cells: [height_to_apex, roof_height, level]
    says: "{subject} is a single storey, but has {actual} beneath its eaves, which is room for two"
  - when: suspended && has_subfloor
    actual: height_to_apex
    at_most: max(map(subfloors, .height_to_apex))
    says: "{subject} is {actual} from its floor to the apex, but the subfloor is only {limit} from the ground to it"
  - actual: height_to_apex
    at_most: overall_height + 0.5
    says: "{subject} is {actual} to the apex, in a building that is {overall_height} high overall"
  - when: roof_pitch < 60
    actual: roof_height
    at_most: tan(roof_pitch) * longest_slope + 1
    cells: [roof_height, roof_pitch]
    says: "{subject} has a roof {actual} high, which a pitch of {roof_pitch} cannot reach over {longest_slope}"
  - when: roof_pitch < 60 && roof_pitch >= 15
    actual: roof_height
    at_least: tan(roof_pitch) * 0.75
    warn_when: true
    cells: [roof_height, roof_pitch]
    says: "{subject} has a roof only {actual} high, which at a pitch of {roof_pitch} would span under 1.5 m"
examples:
  - {given: {roof_height: 0.2, roof_pitch: 25}, expect: warn}
  - {given: {level: single, height_to_apex: 3.8, roof_height: 2}, expect: pass}
  - {given: {level: single, height_to_apex: 2.4, roof_height: 1}, expect: unchecked}
  - {given: {level: single, height_to_apex: 7, roof_height: 2}, plan: "Direction,Type\nAcross,EP1", expect: warn}
  - {given: {level: lower, height_to_apex: 4.4, roof_height: 2}, expect: unchecked}
  - {plan: "Block,Level,Foundation,Height to apex\nHouse,single,piles,4.4\nPiles,subfloor,piles,5", expect: pass}
  - {plan: "Block,Level,Foundation,Height to apex\nHouse,single,piles,4.4\nPiles,subfloor,piles,4", expect: unchecked}
  - {given: {height_to_apex: 9, overall_height: 1.05}, expect: unchecked}
  - {given: {roof_shape: gable, building_width: 6, roof_height: 2, roof_pitch: 3.5}, expect: unchecked}
