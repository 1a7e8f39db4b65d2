title: Masonry adds no more than a quarter of what its wall resists
clause: "4.10"
why: Masonry cladding helps only through its ties, and only a sheathed wall, by a quarter of its resistance at most.
remedy: Please recalculate with the masonry held to a quarter of its wall's resistance.
each: element
when: has_masonry
actual: masonry_offered
at_most: masonry_allowance
unit: kN
mark: masonry_length
otherwise: warn
says: >
  {subject} has {actual} from masonry; it counts only up to a quarter of a sheathed wall's own resistance, {limit}
examples:
  - {given: {board: osb, length: 4, masonry_length: 4, tie_density: 4.4, frame_resistance: 8}, expect: pass, actual: 2}
  - {given: {board: osb, length: 2.4, masonry_length: 2.4, tie_density: 4.4}, expect: warn, actual: 1.2, limit: 1.109}
  - {given: {board: osb, length: 2.4, masonry_length: 2.4, tie_density: 3.7}, expect: pass, actual: 0.96}
  - {given: {board: osb, length: 2.4}, expect: none}
