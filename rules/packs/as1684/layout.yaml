# Words that, in a title or a sheet's name, name a block. "Upper storey" is a block at level upper.
titles:
  - {level: block, words: [subfloor], sets: {level: subfloor}}
  - {level: block, words: [single], sets: {level: single}}
  - {level: block, words: [lower], sets: {level: lower}}
  - {level: block, words: [upper, first floor], sets: {level: upper}}
  - {level: block, words: [ground floor]}
name_words: [storey, story, floor, level]
filler_words: [bracing, brace, wall, walls, schedule, sheet, the, building, elements, lines, faces, continued, cont]
