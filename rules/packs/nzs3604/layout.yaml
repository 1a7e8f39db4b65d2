# Words that, in a title or a sheet's name, name a block. "Single Along" is block Single, at level single, along.
titles:
  - {level: block, words: [subfloor, foundation, foundations], sets: {level: subfloor}}
  - {level: block, words: [single], sets: {level: single}}
  - {level: block, words: [lower], sets: {level: lower}}
  - {level: block, words: [upper, first floor], sets: {level: upper}}
  - {level: block, words: [deck], sets: {level: deck}}
  - {level: block, words: [ground floor]}
  # CAD exports list every storey in one schedule. Each different value in such a column is a block.
  - {level: block, columns: [Level, Storey, Story, Home storey, Home story, Floor level, Base level, Base constraint]}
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
  - {headings: [Wall length, Available wall length], stands_for: length}

conversions:
  - {from: kN, to: BU, factor: 20}
  - {from: kN/m, to: BU/m, factor: 20}
