title: Each roof agrees with the blocks beneath it
clause: "10.3; Tables 5.8 to 5.10"
why: A roof's weight, pitch and size set both its own braces and the demand on the walls.
remedy: Please confirm the roof's weight, pitch and area from the roof plan.
otherwise: doubt
tests:
  - each: roof
    when: main_roof && len(roofed_blocks) > 0
    require: any(roofed_blocks, .roof_weight == roof_weight)
    cells: [roof_weight, first(roofed_blocks).roof_weight]
    says: "{subject} is {roof_weight}, but {first(roofed_blocks).name} has a {first(roofed_blocks).roof_weight} roof"
  - each: roof
    when: main_roof
    actual: roof_pitch
    at_most: steepest_block.roof_pitch + 1
    says: "{subject} has a pitch of {actual}, but the blocks allow for only {steepest_block.roof_pitch}"
  - each: roof
    when: main_roof && roof_pitch < 5
    require: any(roofed_blocks, .roof_pitch < 5) || len(roofed_blocks) == 0
    cells: [roof_pitch, steepest_block.roof_pitch]
    says: "{subject} has a pitch of {roof_pitch}, and so no braces, but the blocks have {steepest_block.roof_pitch}"
  - each: roof
    when: '!exempt && roof_braces < 2'
    require: ridge_lines > 0
    cells: [ridge_lines]
    says: "{subject} is pitched, but has no ridge line; the high edge of a mono-pitch counts as one"
  - each: plan
    when: len(roofs) > 0 && !any(roofs, .sarking) && largest_block.roof_pitch >= 5
    actual: sum(roofs, .roof_area)
    at_least: largest_block.floor_area / 2
    unit: m²
    says: The roofs scheduled cover {actual}, over a floor of {largest_block.floor_area}
    asks: Is a roof missing, or an area wrong?
examples:
  - {plan: "Block,Roof weight\nHouse,heavy\n\nRoof,Roof area,Roof weight\nMain,90,heavy", expect: pass}
  - {plan: "Block,Roof weight\nHouse,heavy\n\nRoof,Roof area,Roof weight\nMain,90,light", expect: unchecked}
  - {plan: "Block,Roof weight\nHouse,light\n\nRoof,Roof area,Roof weight\nMain,90,heavy", expect: unchecked}
  - {plan: "Block,Roof pitch\nHouse,25\n\nRoof,Roof area,Roof pitch\nMain,90,26\nPorch,9,45", expect: pass}
  - {plan: "Block,Roof pitch\nHouse,25\n\nRoof,Roof area,Roof pitch\nMain,90,45", expect: unchecked}
  - {plan: "Block,Roof pitch\nHouse,25\n\nRoof,Roof area,Roof pitch\nMain,90,2.5", expect: unchecked}
  - {plan: "Roof,Roof area,Ridge lines,Roof braces\nMain,40,0,1", expect: unchecked}
  - {plan: "Block,Roof pitch,Floor area\nHouse,25,120\n\nRoof,Roof area\nMain,15", expect: unchecked}
