plan:
  roofed_blocks:
    formula: filter(blocks, !.under_floor || given(.roof_weight))
  largest_block:
    lazy: true
    formula: greatest(filter(wall_storeys, given(.floor_area)), "floor_area")

roof:
  roofing:
    label: Roof weight
    note: A roof that gives no weight takes the heaviest of the blocks'.
    formula:
      - {when: given(roof_weight) || len(roofed_blocks) == 0, then: roof_weight}
      - {when: 'any(roofed_blocks, .roof_weight == "heavy")', then: '"heavy"'}
      - otherwise: '"light"'
  area_per_brace:
    unit: m²
    clause: Table 10.16
    formula: 'roofing == "heavy" ? 25 : 50'
  steepest_block:
    formula: greatest(roofed_blocks, "roof_pitch")
  exempt_because:
    formula:
      - {when: sarking, then: '"it has sarking"'}
      - {when: (roof_area ?? 6) < 6, then: '"it is under 6 m²"'}
      - when: (roof_pitch ?? steepest_block.roof_pitch ?? 5) < 5
        then: '"its pitch is under 5°"'
      - otherwise: '""'
  exempt:
    formula: exempt_because != ""
  main_roof:
    note: A porch or a dormer may differ from the building. A third or more of the roofs' area may not.
    formula: (3 * roof_area >= sum(roofs, .roof_area)) ?? true
