columns:
  element:
    wall_resistance: Resistance credited
    frame_resistance: Frame resistance
    plasterboard_resistance: Of which plasterboard
    masonry_resistance: Masonry credited
    resistance_source: Resistance from
  direction:
    k100: K100
    design_load: Design load
  test:
    basic_resistance: Basic resistance derived
diagram: {level: element, position: position, length: length}
template:
  - {sheet: Building, levels: [plan]}
  - {sheet: Loads, levels: [direction]}
  - {sheet: Walls, levels: [element]}
  - {sheet: Openings, levels: [opening]}
  - {sheet: Tests, levels: [test]}
