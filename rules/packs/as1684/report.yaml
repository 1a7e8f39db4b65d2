columns:
  element:
    capacity: Capacity credited
    rate_source: Rate from
  line:
    capacity: Bracing
  face:
    design_area: Area used
    design_pressure: Pressure used
    pressure_basis: Pressure from
    force: Force on face
  direction:
    design_force: Racking force used
    force_basis: Racking force from
shown_with: {count: [], top_fixing_count: []}
diagram: {level: line, position: place, span: span, gap_rule: spacing}
template:
  - {sheet: Site, levels: [plan]}
  - {sheet: Blocks, levels: [block]}
  - {sheet: Faces, levels: [face]}
  - {sheet: Bracing, levels: [direction, line, element]}
