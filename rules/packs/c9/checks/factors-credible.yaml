title: The ductility, Sp and subfloor height are within what the building allows
clause: C9.4.2, C9.4.4.6
why: Each of them lowers the demand, or excuses the subfloor, and nothing else in the score would show a slip.
remedy: Please confirm this figure, and justify it.
each: block
otherwise: doubt
tests:
  - when: given(performance_factor)
    actual: performance_factor
    at_least: 0.5
    says: "{subject} has an Sp of {actual}, below the {limit} that the guideline recommends for timber"
  - when: given(ductility)
    actual: ductility
    at_most: 3.5
    says: "{subject} has a ductility of {actual}, above the {limit} of a new house to NZS 3604"
  - when: low_floor && (suspended || under_floor)
    actual: ground_to_floor
    at_most: 1
    cells: [subfloor_height, ground_to_floor]
    says: "{subject} has a subfloor of {subfloor_height}, but its floor is {actual} above the ground"
  - when: low_subfloor && len(subfloors) == 1
    require: '!any(ground_storeys, .suspended && .subfloor_height > 0.6)'
    cells: [subfloor_height, 'first(filter(ground_storeys, .suspended)).subfloor_height']
    says: "{subject} is stated to be {subfloor_height} high, but the storey on it states a subfloor of over 0.6 m"
examples:
  - {given: {performance_factor: 0.5, ductility: 3.5}, expect: pass}
  - {given: {performance_factor: 0.1}, expect: unchecked}
  - {given: {ductility: 6}, expect: unchecked}
  - {given: {foundation: piles, subfloor_height: 0.15, ground_to_floor: 1.7}, expect: unchecked}
  - plan: "Block,Level,Foundation,Subfloor height\nHouse,single,piles,1.5\nPiles,subfloor,piles,0.15"
    expect: unchecked
