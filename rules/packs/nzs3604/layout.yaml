# Words that, in a title or a sheet's name, name a block. "Single Along" is block Single, at level single, along.
titles:
  - {level: block, words: [subfloor, foundation, foundations], sets: {level: subfloor}}
  - {level: block, words: [single], sets: {level: single}}
  - {level: block, words: [lower, downstairs], sets: {level: lower}}
  - {level: block, words: [upper, first floor, 1st floor, upstairs, top floor, top storey], sets: {level: upper}}
  - {level: block, words: [deck], sets: {level: deck}}
  - {level: block, words: [ground floor]}
  # CAD exports list every storey in one schedule. Each different value in such a column is a block.
  - {level: block, columns: [Level, Storey, Story, Home storey, Home story, Floor level, Base level, Base constraint,
      Home story name, Building storey]}
name_words: [storey, story, floor, level, or]
filler_words: [
  bracing, brace, wall, walls, direction, schedule, sheet, sheet B, table, calculation, resistance, the, building, ridge,
  elements, lines, continued, cont, wind, and, earthquake, earthq, EQ, BU, BUs, GIB EzyBrace, EzyBrace,
  N-S, E-W, north-south, east-west,
]
title_labels: [Location of storey / block being assessed, Location of storey being assessed, Location of storey, Location in building, Storey, Story]
total_words: [demand, required, achieved, resistance]

repeated:
  # BRANZ's sheet B prints these once for wind and again for earthquake.
  - headings: [BU's achieved, BU achieved, Achieved]
    fields: [wind_bu, earthquake_bu]
    after: [wind_rating, earthquake_rating]
  # These count only in a schedule that has no better column.
  - {headings: [Label, ID, Ref, Reference, Brace mark, Element mark, Wall label, Panel mark], stands_for: element}
  - {headings: [Wall length, Available wall length, Length of reference line], stands_for: length}
  - {headings: [Composite, Building material, Description, Wall type, Type mark], stands_for: type}

# A ground floor is the lower storey only where there is another above it.
together:
  - - {words: [ground, GF], sets: {level: lower}}
    - {words: [first, 1st, FF, upper, top, upstairs, level 1], sets: {level: upper}}
  - - {words: [level 1], sets: {level: lower}}
    - {words: [level 2], sets: {level: upper}}
# GIB's program works out the demand from first principles, not from the tables.
banners:
  - {words: [EzyBrace Bracing Software], sets: {demand_method: engineered}}
# Its demand sheet has a column for each level, but one roof, and measures the apex from the ground.
by_column:
  - {under: subfloor, renames: {cladding: subfloor_cladding}}
  - {under: lower, renames: {cladding: lower_cladding}, takes: [height_to_apex]}
  - shared: [
      cladding, lower_cladding, subfloor_cladding, roof_shape, roof_weight, roof_pitch, roof_height, room_in_roof,
      ground_to_floor, height,
    ]
status: new_or_existing
least:
  - {field: length, headings: [Min length, Minimum length, Length from, Min wall length, Minimum wall length, Min width]}

conversions:
  - {from: kN, to: BU, factor: 20}
  - {from: kN/m, to: BU/m, factor: 20}

# These give way to any other heading for the same field.
loose: [Ceiling height, Ceiling ht, Floor to ceiling, Floor to ceiling height, Top plate height, Plate height,
  Floor to top plate, Stud length, Length of studs, Panel width, Skew]
