columns:
  element:
    capacity: Capacity credited
    rate_source: Rate from
  face:
    design_pressure: Pressure used
    pressure_basis: Pressure from
    force: Force on face
  direction:
    design_force: Racking force used
    force_basis: Racking force from
diagram: {level: line, position: position, gap_rule: spacing}
template:
  - {sheet: Site, levels: [plan]}
  - {sheet: Blocks, levels: [block]}
  - {sheet: Faces, levels: [face]}
  - {sheet: Bracing, levels: [direction, line, element]}
