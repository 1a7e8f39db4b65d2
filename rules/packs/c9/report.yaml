columns:
  element:
    probable_capacity: Credited
    strength_source: Strength from
    deflection: Deflection
  line:
    capacity: Bracing
  direction:
    capacity: Capacity
    demand: NZS 3604 demand
    scaled_demand: Scaled demand
    score: Score
  diaphragm:
    score: Diaphragm score
    support_shear: Shear used
    deflection: Diaphragm deflection
  plan:
    building_score: Screening score
    governed_by: Governed by
shown_with: {count: [], angle: [angle], span_support: []}
diagram: {level: line, position: place, span: wall_dimension, length: held_length}
template:
  - {sheet: Site, levels: [plan]}
  - {sheet: Blocks, levels: [block]}
  - {sheet: Bracing, levels: [direction, line, element]}
  - {sheet: Diaphragms, levels: [diaphragm]}
