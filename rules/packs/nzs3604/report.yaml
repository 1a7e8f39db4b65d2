columns:
  element:
    capacity: "{case} credited"
    uplift: Uplift
    reaction: Downward reaction
    top_plate_needed: Top plate joint needed
    rating_source: Rating from
  direction:
    demand: "{case} demand"
    demand_basis: "{case} demand from"
diagram: {level: line, position: place, span: wall_dimension, length: held_length, gap_rule: line-spacing}
template:
  - {sheet: Site, levels: [plan]}
  - {sheet: Blocks, levels: [block]}
  - {sheet: Bracing, levels: [direction, line, element]}
  - {sheet: Steps, levels: [step]}
  - {sheet: Roofs, levels: [roof]}
