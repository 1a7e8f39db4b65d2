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
]
title_labels: [Location of storey / block being assessed, Location of storey being assessed, Location of storey, Location in building, Storey, Story]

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

# Other ways of writing the words of headings, beyond ordinary English.
words:
  wind: [w, wnd]
  earthquake: [eq, e, seismic, quake, earthq, seis]
  BU: [bracing unit, bracing units]
  cladding: [clad]
  soil: [subsoil]
cases: [wind, earthquake]
topics:
  filler: [gib, nzs, ezybrace, bu]
  unsuitable: [shower, showers, behind bath, wet area]

# What shows a column or a label to be a field, and which way the field goes against a plan.
evidence:
  type: {hints: [lining, description, construction, material, code, bracing, element, sheathing]}
  length: {hints: [size, width, run], typical: [0.3, 12], worse_when: less}
  count: {hints: [id, number, each], typical: [1, 30], worse_when: less}
  height: {typical: [1.8, 6], worse_when: more, short: {Stud length: 0.09, Length of studs: 0.09}} # two 45 mm plates
  angle: {typical: [0, 90], worse_when: more}
  wind_rating: {typical: [5, 300], worse_when: less}
  earthquake_rating: {typical: [5, 300], worse_when: less}
  wind_bu: {typical: [10, 3000], product: [length, wind_rating, count], covers: wind_demand}
  earthquake_bu: {typical: [10, 3000], product: [length, earthquake_rating, count], covers: earthquake_demand}
  wet_area: {worse_when: more}
  hold_downs: {worse_when: less}
  position: {hints: [distance, location, at, datum, origin, offset], typical: [0, 100], zero: [datum, origin, start]}
  spacing: {hints: [distance, gap, previous, next, span], typical: [0.3, 15], worse_when: more, gap: true, blank: [datum, first, start, end]}
  external_length: {hints: [external], typical: [0.5, 60], worse_when: more, blank: [int, internal, interior, inside, none, nil, "no"]}
  span_support: {in_remarks: true}
  line_length: {typical: [0.5, 60]}
  line_minimum: {typical: [50, 2000], worse_when: more}
  wind_minimum: {typical: [50, 2000], worse_when: more}
  earthquake_minimum: {typical: [50, 2000], worse_when: more}
  greatest_spacing: {typical: [1, 15], worse_when: more}
  wind_demand: {typical: [100, 20000], worse_when: more}
  earthquake_demand: {typical: [100, 20000], worse_when: more}
  extra_earthquake_demand: {worse_when: more}
  wind_zone: {worse_when: more, sets_demand: true}
  earthquake_zone: {worse_when: more, sets_demand: true}
  soil_class: {worse_when: more, sets_demand: true}
  importance_level: {worse_when: more}
  lee_zone: {worse_when: more, sets_demand: true}
  topographic_class: {worse_when: more}
  floor: {worse_when: less}
  roof_weight: {worse_when: more, sets_demand: true}
  cladding: {worse_when: more, sets_demand: true}
  lower_cladding: {worse_when: more, sets_demand: true}
  subfloor_cladding: {worse_when: more, sets_demand: true}
  roof_pitch: {typical: [1, 60], worse_when: more}
  height_to_apex: {typical: [2.5, 12], worse_when: more, sets_demand: true}
  roof_height: {typical: [0.1, 6], worse_when: more}
  building_length: {typical: [2, 80], worse_when: more, sets_demand: true, implied: building}
  building_width: {typical: [2, 40], worse_when: more, sets_demand: true, implied: building}
  floor_area: {typical: [10, 1500], worse_when: more, sets_demand: true}
  room_in_roof: {hints: [loft, attic, mezzanine], worse_when: more, sets_demand: true}
  chimney: {worse_when: more, sets_demand: true}
  projecting_deck: {worse_when: more}
  part_basement: {worse_when: more}
  eaves: {typical: [0, 2], worse_when: more}

# A designer's factor needs no question where the row gives what it is worked out from.
factors:
  - {headings: [2.4/H, height factor, ht factor, H factor, height reduction, height adj], from: [height]}
  - {headings: [cos, angle factor, angle reduction], from: [angle]}
# A line that is marked as outside wall has its wall's length as its External length.
switches:
  - when: [ext, external, exterior, outside, e]
    otherwise: [int, internal, interior, inside, i]
    renames: {wall_length: external_length, line_length: external_length}
# Lines that run across the ridge are spread along it.
spans: {across: building_length, along: building_width}
