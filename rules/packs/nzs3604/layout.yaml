# Words that, in a title or a sheet's name, name a block. "Single Along" is block Single, at level single, along.
titles:
  - {level: block, words: [subfloor, foundation, foundations], sets: {level: subfloor}}
  - {level: block, words: [single], sets: {level: single}}
  - {level: block, words: [lower], sets: {level: lower}}
  - {level: block, words: [upper, first floor], sets: {level: upper}}
  - {level: block, words: [deck], sets: {level: deck}}
  - {level: block, words: [ground floor]}
name_words: [storey, story, floor, level]
filler_words: [bracing, brace, wall, walls, direction, schedule, sheet, resistance, the, building, ridge, elements, lines, continued, cont, wind, and, earthquake]
title_labels: [Location of storey / block being assessed, Location of storey being assessed, Location of storey]
total_words: [demand, achieved, resistance]

# BRANZ's sheet B prints these once for wind and again for earthquake.
repeated:
  - headings: [BU's achieved, BU achieved, Achieved]
    fields: [wind_bu, earthquake_bu]
    after: [wind_rating, earthquake_rating]

conversions:
  - {from: kN, to: BU, factor: 20}
  - {from: kN/m, to: BU/m, factor: 20}
