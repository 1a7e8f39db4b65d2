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
shown_with:
  uplift: [anchor_capacity, end_restraint, axial_load]
  reaction: [anchor_capacity, end_restraint, axial_load]
  end_restraint: [anchor_capacity, end_restraint, axial_load]
  axial_load: [anchor_capacity, end_restraint, axial_load]
  count: []
  angle: [angle]
  span_support: []
  demand_method: []
  extra_earthquake_demand: [chimney]
diagram: {level: line, position: place, span: wall_dimension, length: held_length, gap_rule: line-spacing}
template:
  - {sheet: Site, levels: [plan]}
  - {sheet: Blocks, levels: [block]}
  - {sheet: Bracing, levels: [direction, line, element]}
  - {sheet: Steps, levels: [step]}
  - {sheet: Roofs, levels: [roof]}
