title: Each block allows for what stands on it
clause: Tables 5.8 to 5.10
why: A lower storey or a subfloor carries the roof and cladding above it, and the tables ask for them by name.
remedy: Please give each block the roof, cladding and foundation of the building that it is part of.
each: block
when: given(carried_by)
otherwise: doubt
tests:
  - require: any(carried_by, .roof_weight >= roof_weight)
    cells: [roof_weight, first(carried_by).roof_weight]
    says: "{subject} has a {roof_weight} roof, but {first(carried_by).name}, beneath it, allows for a lighter one"
  - when: stands_alone && len(carried_by) == 1
    require: first(carried_by).roof_weight <= roof_weight
    cells: [roof_weight, first(carried_by).roof_weight]
    says: "{subject} has a {roof_weight} roof, but {first(carried_by).name}, beneath it, has a heavier one"
  - require: any(carried_by, .cladding >= cladding)
    cells: [cladding, first(carried_by).cladding]
    says: "{subject} has {cladding} cladding, but {first(carried_by).name}, beneath it, allows for lighter"
  - when: storey == "lower"
    require: any(carried_by, .lower_cladding >= lower_cladding)
    cells: [lower_cladding, first(carried_by).lower_cladding]
    says: "{subject} has {lower_cladding} cladding, but {first(carried_by).name}, beneath it, allows for lighter"
  - when: roof_pitch > 25
    require: any(carried_by, .roof_pitch >= roof_pitch - 1)
    cells: [roof_pitch, first(carried_by).roof_pitch]
    says: "{subject} has a roof pitch of {roof_pitch}, but {first(carried_by).name}, beneath it, allows for less"
  - actual: sum(carried_by, .floor_area)
    at_least: floor_area / 2
    unit: m²
    says: "{subject} has a floor area of {floor_area}, and stands on only {actual}"
  - when: storey == "upper" && foundation in ["slab", "tied perimeter wall"]
    require: any(carried_by, .foundation in ["slab", "tied perimeter wall"])
    cells: [foundation, first(carried_by).foundation]
    says: "{subject} has Foundation {foundation}, but the storey beneath it has {first(carried_by).foundation}"
examples:
  - {plan: "Block,Level,Roof weight\nGround,lower,heavy\nFirst,upper,heavy", expect: pass}
  - {plan: "Block,Level,Floor area\nGround,lower,40\nFirst,upper,80", expect: pass}
  - {plan: "Block,Level,Roof weight\nGround,lower,light\nFirst,upper,heavy", expect: unchecked}
  - {plan: "Block,Level,Roof weight\nGround,lower,heavy\nFirst,upper,light", expect: unchecked}
  - {plan: "Block,Level,Foundation,Cladding\nHouse,single,piles,heavy\nPiles,subfloor,piles,light", expect: unchecked}
  - {plan: "Block,Level,Foundation,Cladding\nGarage,single,slab,heavy\nPiles,subfloor,piles,light", expect: none}
  - plan: "Block,Level,Foundation,Lower cladding\nGround,lower,piles,heavy\nPiles,subfloor,piles,light"
    expect: unchecked
  - {plan: "Block,Level,Roof pitch\nGround,lower,25\nFirst,upper,40", expect: unchecked}
  - {plan: "Block,Level,Floor area\nGround,lower,8\nFirst,upper,80", expect: unchecked}
  - {plan: "Block,Level,Foundation\nGround,lower,piles\nFirst,upper,slab", expect: unchecked}
