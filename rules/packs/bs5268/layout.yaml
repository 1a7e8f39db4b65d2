# Words that, in a title or a sheet's name, name a block.
titles:
  - {level: block, words: [ground floor, ground storey]}
  - {level: block, words: [first floor, first storey]}
  - {level: block, words: [second floor, second storey]}
  - {level: block, words: [third floor, third storey]}
  - {level: block, columns: [Home storey, Home story, Base level, Base constraint]}
name_words: [storey, story, floor, level]
filler_words: [racking, bracing, wall, walls, schedule, sheet, the, building, panels, continued, cont]

# These give way to any other heading for the same field.
loose: [Ceiling height, Floor to ceiling, Floor to ceiling height, Plate height, Top plate height, Stud length,
  Length of studs]
