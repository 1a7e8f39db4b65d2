# Words that, in a title or a sheet's name, name a block. "Upper storey" is a block at level upper.
titles:
  - {level: block, words: [subfloor], sets: {level: subfloor}}
  - {level: block, words: [single], sets: {level: single}}
  - {level: block, words: [lower], sets: {level: lower}}
  - {level: block, words: [upper, first floor], sets: {level: upper}}
  - {level: block, words: [ground floor]}
  - {level: block, columns: [Storey, Story, Home storey, Home story, Floor level, Base level, Base constraint]}
name_words: [storey, story, floor, level]
filler_words: [bracing, brace, wall, walls, schedule, sheet, the, building, elements, lines, faces, continued, cont]
total_words: [required, provided, achieved]

# These count only in a schedule that has no better column.
repeated:
  - {headings: [Label, ID, Ref, Reference], stands_for: element}
  - {headings: [Wall length, Length of wall, Width], stands_for: length}
  - {headings: [Description], stands_for: type}

# A ground floor is the lower storey only where there is another above it.
together:
  - - {words: [ground, GF], sets: {level: lower}}
    - {words: [first, 1st, FF, upper, top, level 1], sets: {level: upper}}
least:
  - {field: length, headings: [Min length, Minimum length, Length from, Min width, Minimum width]}

# These give way to any other heading for the same field.
loose: [Ceiling height, Ceiling ht, Floor to ceiling, Floor to ceiling height, Plate height, Top plate height,
  Floor to top plate, Stud length, Length of studs, Panel width, Rate]
