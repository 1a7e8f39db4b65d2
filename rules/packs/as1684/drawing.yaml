# What to look for on the drawings of an application, and where it goes in a plan.
levels: {block: block, direction: direction, line: line, brace: element}
fields: {storey: level, position: position, spacing: spacing, widest: greatest_spacing, type: type, length: length,
  count: count}
ratings: [rating]
# The standard does not group walls into lines. This is only how near a brace must be drawn to the line that names it.
offset: 1

plan_words: [bracing, brace, braced]
line_words: [bracing line, brace line, wall line, grid line, line, grid, BL]
openings: [D, W, DR, WD, ED, ID, GD, SD]
storeys:
  subfloor: [subfloor, sub floor]
  single: [ground]
  lower: [ground, lower]
  upper: [upper, first floor, 1st floor, top floor]
buildings: [garage, carport, shed, workshop, studio, granny flat, unit, lot]

facts:
  - field: wind_class
    labels: [wind class, wind classification, wind category, wind rating, wind speed, wind]
    demands: [racking_force, pressure]
  - field: roof_pitch
    labels: [roof pitch, roof slope]
    within: 1
    demands: [racking_force, pressure]
  - field: height
    labels: [wall height, stud height, ceiling height]
    within: 0.1
