# Words that, in a title or a sheet's name, name a block. "Upper storey" is a block at level upper.
titles:
  - {level: block, words: [subfloor], sets: {level: subfloor}}
  - {level: block, words: [single], sets: {level: single}}
  - {level: block, words: [lower], sets: {level: lower}}
  - {level: block, words: [upper, first floor], sets: {level: upper}}
  - {level: block, words: [ground floor]}
  - {level: block, columns: [Level, Storey, Story, Home storey, Home story, Floor level, Base level, Base constraint]}
name_words: [storey, story, floor, level]
filler_words: [bracing, brace, wall, walls, schedule, sheet, the, building, elements, lines, faces, continued, cont]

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

# Other ways of writing the words of headings, beyond ordinary English.
words:
  force: [load]
topics:
  filler: [racking, wind]
direction_titles: [wind on, wind onto, wind at, wind from, wind parallel to, wind perpendicular to, wind normal to]

# What shows a column or a label to be a field, and which way the field goes against a plan.
evidence:
  type: {hints: [description, construction, material, code, bracing, element, method]}
  length: {hints: [size, width, run], typical: [0.3, 15], worse_when: less}
  count: {hints: [id, number], typical: [1, 30], worse_when: less}
  height: {typical: [1.8, 6], worse_when: more, short: {Stud length: 0.09, Length of studs: 0.09}} # two 45 mm plates
  rating: {typical: [0.4, 12], worse_when: less}
  position: {hints: [distance, location, at, datum, origin, offset], typical: [0, 100], zero: [datum, origin, start]}
  spacing: {hints: [distance, gap, previous, next], typical: [0.3, 15], worse_when: more, gap: true, blank: [datum, first]}
  greatest_spacing: {typical: [1, 15], worse_when: more}
  maximum_spacing: {typical: [1, 15], worse_when: less}
  racking_force: {hints: [required, force], typical: [2, 500], worse_when: more}
  area: {typical: [2, 400], worse_when: more}
  pressure: {typical: [0.2, 5], worse_when: more}
  roof_pitch: {typical: [1, 60], worse_when: more}
  building_width: {typical: [2, 40]}
  building_length: {typical: [2, 80], implied: building}
  wind_class: {worse_when: more, sets_demand: true}
results:
  - {label: Resistance, headings: [Total kN, kN], unit: kN, product: [length, rating, count], covers: racking_force}
factors:
  - {headings: [height factor, height multiplier, height reduction, ht factor, 2.7/H, Table 8.19], from: [height]}
