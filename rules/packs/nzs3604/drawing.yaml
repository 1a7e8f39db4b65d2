# What to look for on the drawings of an application, and where it goes in a plan.
levels: {block: block, direction: direction, line: line, brace: element}
fields: {storey: level, position: position, spacing: spacing, widest: greatest_spacing, type: type, length: length,
  count: count}
claims: [wind_bu, earthquake_bu]
ratings: [wind_rating, earthquake_rating, supplier, engineered]
spans:
  across: {field: building_length, within: 0.5, demands: [wind_demand, demand_method]}
  along: {field: building_width, within: 0.5, demands: [wind_demand, demand_method]}
# Walls up to 2 m apart may count as one line.
offset: 1

plan_words: [bracing, brace, braced]
line_words: [bracing line, brace line, wall line, grid line, line, grid, BL, BRL, B/L]
openings: [D, W, DR, WD, ED, ID, GD, SD]
abbreviations:
  GS1-N: [GS1]
  GS2-N: [GS2]
  GSP-H: [GSP]
  BL1-H: [BL1]
  BLG-H: [BLG]
  BLP-H: [BLP]
  Anchor pile: [AP]
  Braced pile: [BP]
  Cantilever pile: [CP]
storeys:
  subfloor: [subfloor, sub floor, foundation, pile]
  single: [ground]
  lower: [ground, lower, downstairs]
  upper: [upper, first floor, 1st floor, top floor, upstairs]
  deck: [deck]
buildings: [garage, carport, sleepout, sleep out, shed, workshop, barn, studio, minor dwelling, unit, lot]

facts:
  - field: wind_zone
    labels: [wind zone, wind speed zone, wind zone classification, wind category, wind]
    demands: [wind_demand, demand_method]
  - field: earthquake_zone
    labels: [earthquake zone, EQ zone, E/Q zone, seismic zone, quake zone, earthquake, seismic, EQ]
    demands: [earthquake_demand, demand_method]
  - field: soil_class
    labels: [soil class, soil type, subsoil class, subsoil type, site subsoil, subsoil, soil classification,
      subsoil classification, soil category, site class, soil]
    demands: [earthquake_demand, demand_method]
  - field: roof_weight
    labels: [roof cladding, roof weight, roofing, roof type, roof material, roof covering, roof]
    words:
      light: [steel, long run, corrugate, corrugated, iron, zincalume, membrane, asphalt shingles]
      heavy: [terracotta, Monier, masonry tiles, concrete roof tiles, clay roof tiles]
    hints: {heavy: [tile, tiles, tiled]}
    callouts:
      heavy: [concrete tile roof, concrete tile roofing, concrete roof tiles, clay tile roof, clay tile roofing,
        clay roof tiles, terracotta roof tiles, slate roof, slate roofing, heavy roof, concrete tiles, clay tiles on]
    demands: [earthquake_demand, demand_method]
  - field: cladding
    also: [lower_cladding]
    labels: [wall cladding, wall cladding weight, cladding weight, exterior cladding, external cladding, cladding]
    words: {heavy: [bricks, stone veneer, block veneer], medium: [solid plaster]}
    demands: [earthquake_demand, demand_method]
  - field: roof_pitch
    labels: [roof pitch, roof slope, pitch]
    within: 1
    demands: [earthquake_demand, demand_method]
  - field: floor_area
    labels: [floor area, area over frame, area over framing]
    adds: true
    within: 0.07
    demands: [earthquake_demand, demand_method]
  # A stud is longer than its nominal height by the plates and the ceiling battens.
  - field: height
    labels: [stud height, stud ht, wall height, stud]
    within: 0.1
