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

# Other ways of writing the words of headings, beyond ordinary English.
words:
  load: [force]
  board: [sheathing]
  second: [secondary, 2nd]
  opening: [opng]
topics:
  filler: [racking, primary, perimeter]
direction_titles: [wind on, wind onto, wind at, wind from, wind parallel to, wind perpendicular to, wind normal to]

# What shows a column or a label to be a field, and which way the field goes against a plan.
evidence:
  board: {hints: [description, construction, material, type]}
  length: {hints: [size, run], typical: [0.3, 20], worse_when: less}
  height: {typical: [1.8, 6], worse_when: more, short: {Stud length: 0.076, Length of studs: 0.076}} # two 38 mm plates
  opening_area: {typical: [0, 40], worse_when: more, zero: [none, nil, "no"]}
  vertical_load: {typical: [0, 50], worse_when: less, zero: [none, nil]}
  thickness: {typical: [5, 30], worse_when: less}
  nail_diameter: {typical: [2, 5], worse_when: less}
  nail_spacing: {typical: [40, 300], worse_when: more, first_of_pair: true}
  second_nail_spacing: {typical: [40, 300], worse_when: more, first_of_pair: true}
  wind_load: {hints: [required, load], typical: [1, 500], worse_when: more}
  storeys: {worse_when: more}
  position: {zero: [datum, origin]}
results:
  - {label: Resistance, headings: [Racking resistance, Total kN, kN], unit: kN, covers: wind_load}
# The standard's factors need no question where the row gives what each is worked out from.
factors:
  - {headings: [K101], from: [nail_diameter]}
  - {headings: [K102], from: [nail_spacing]}
  - {headings: [K103], from: [thickness]}
  - {headings: [K104], from: [height]}
  - {headings: [K105], from: [length]}
  - {headings: [K106], from: [opening_area, window_area, door_area, opening_width]}
  - {headings: [K107], from: [vertical_load, point_load]}
