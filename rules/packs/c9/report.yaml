columns:
  element:
    probable_capacity: Credited
    strength_source: Strength from
  direction:
    capacity: Capacity
    demand: NZS 3604 demand
    scaled_demand: Scaled demand
    score: Score
  diaphragm:
    score: Diaphragm score
  plan:
    building_score: Screening score
    governed_by: Governed by
diagram: {level: line, position: position, length: held_length}
template:
  - {sheet: Site, levels: [plan]}
  - {sheet: Blocks, levels: [block]}
  - {sheet: Bracing, levels: [direction, line, element]}
  - {sheet: Diaphragms, levels: [diaphragm]}
