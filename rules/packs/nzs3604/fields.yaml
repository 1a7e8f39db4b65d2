plan:
  wind_zone:
    ordered: true
    beyond_scope: [SED]
    headings: [Site wind zone, Design wind zone, Building wind zone, NZS 3604 wind zone, Wind speed zone, Windzone,
      Wind zone classification, Wind category, Wind exposure zone, Council wind zone]
    choices:
      - [L, low, low wind, L - low, 32 m/s]
      - [M, medium, med, medium wind, M - medium, 37 m/s]
      - [H, high, high wind, H - high, 44 m/s]
      - [VH, very high, v high, very high wind, VH - very high, 50 m/s]
      - [EH, extra high, ex high, x high, e high, XH, extra high wind, EH - extra high, 55 m/s]
      - [SED, specific design, specific engineering design, specific, SD]
    note: On the site plan or the council's wind map. Or give the site's details; with both, the higher zone governs.
  wind_region:
    headings: [Site wind region]
    choices: [[A, A6, A7], [W]]
    note: For working out the wind zone.
  lee_zone:
    headings: [In lee zone, In a lee zone, Wind lee zone, Lee]
    type: flag
    assume: "no"
    note: For working out the wind zone. A site in a lee zone is at least High.
  ground_roughness:
    headings: [Terrain, Terrain type, Ground terrain, Roughness]
    choices: [[urban, urban terrain, suburban, built up, forest], [open, open terrain, rural, coastal]]
    note: For working out the wind zone.
  site_exposure:
    headings: [Exposure, Wind exposure, Site wind exposure]
    choices: [[sheltered, sheltered site], [exposed, exposed site]]
    note: For working out the wind zone. A site on a gradient of 0.2 or more counts as exposed.
  topographic_class:
    ordered: true
    headings: [Topography, Topographic zone, Topography class, Topographical class, Topo class, Site topography]
    choices: [[T1, flat, flat site], [T2], [T3], [T4]]
    note: Or give Hill position and Hill gradient.
  hill_gradient:
    headings: [Gradient, Smoothed gradient, Hill slope]
    type: number
    choices: [["0", flat, level]]
    min: 0
    max: 3
    note: Rise ÷ run of the smoothed slope.
  hill_position:
    headings: [Position on hill, Hill zone]
    choices: [[crest, crest zone], [outer, outer zone], [none, flat, valley floor]]
    note: Choose none for flat ground.
  earthquake_zone:
    headings: [EQ zone, Seismic zone, Site earthquake zone, Site EQ zone, Site seismic zone, Design earthquake zone,
      Earthq zone, Quake zone, NZS 3604 earthquake zone]
    choices: [["1", one, Z1], ["2", two, Z2], ["3", three, Z3], ["4", four, Z4]]
    type: number
    whole: true
    min: 1
    max: 4
    note: On the site plan, or the map in NZS 3604 (Figure 5.4).
  soil_class:
    headings: [Soil, Soil type, Subsoil class, Site subsoil class, Site class, Subsoil, Subsoil type, Site soil class,
      Site soil type, Soil classification, Subsoil classification, Site subsoil classification, Soil category]
    choices:
      - [A, strong rock, A strong rock]
      - [B, rock, B rock]
      - [C, shallow, shallow soil, C shallow, C shallow soil]
      - [D, deep, soft, deep or soft, deep or soft soil, D deep, D deep or soft, D deep or soft soil, deep soil]
      - [E, very soft, very soft soil, E very soft, E very soft soil, unknown, not known, not determined]
      - [A/B, A and B, A or B, A & B rock]
      - [D/E, D and E, D or E, D/E deep/soft, D & E deep to very soft]
    assume: E
    note: In the geotechnical report, or on the council's soil map.
  overall_height:
    headings: [Overall building height, Total building height, Maximum building height, Max building height]
    unit: m
    min: 1
    note: From the lowest ground to the top of the roof, on the elevations.
  importance_level:
    headings: [IL, Building importance level, Importance category, Building importance]
    type: number
    choices: [["1", IL1], ["2", IL2, normal], ["3", IL3], ["4", IL4], ["5", IL5]]
    whole: true
    min: 1
    max: 5
    uncommon: true
    note: The tables' demand is that of level 2.
  annual_probability:
    label: Annual probability of exceedance
    headings: [Annual prob. of exceedance, Probability of exceedance, Return period, Earthquake return period]
    type: text
    choices:
      - [1 in 100, 1/100, "100", 100 years]
      - [1 in 250, 1/250, "250", 250 years]
      - [1 in 500, 1/500, "500", 500 years]
      - [1 in 1000, 1/1000, "1000", 1000 years]
      - [1 in 2500, 1/2500, "2500", 2500 years]
    strip: [' *\(.*\)$']
    rare: true
    note: Of the design earthquake. The tables' demand is for 1 in 500.

block:
  level:
    headings: [Storey level, Storey type, Level type, Bracing level]
    choices:
      - [subfloor, foundation, foundations, subfloor level, subfloor structure]
      - [single, single storey, single story, one storey, single level, single floor]
      - [lower, lower storey, lower story, lower floor, lower level, lower of two, lower of two storeys, downstairs]
      - [upper, upper storey, upper story, upper floor, upper level, upper of two, top storey, top floor, upstairs]
      - [deck]
    note: Without it, the block is checked as a storey of walls, and its demand cannot come from the tables.
  storeys:
    headings: [Number of storeys, No of storeys, Stories, Number of stories, No of stories, No storeys, Storey count,
      Number of floors, No of floors, Number of levels, No of levels]
    type: number
    choices:
      - ["1", single, one, single storey, one storey]
      - ["2", double, two, double storey, two storey]
      - ["3", three, three storey]
    whole: true
    min: 1
    note: Needed for a subfloor.
  foundation:
    headings: [Foundation type, Foundations, Type of foundation]
    choices:
      - [slab, concrete slab, slab on ground, slab on grade, raft, raft slab, concrete slab on ground, conc slab,
        concrete slab on grade, concrete floor slab, ribraft, ribraft slab, waffle slab, waffle raft, pod slab,
        Firth RibRaft, concrete raft, concrete raft slab, reinforced concrete slab]
      - [piles, pile, piled, timber piles, concrete piles, driven piles, pile foundation, subfloor, timber subfloor,
        suspended floor]
      - [perimeter wall, perimeter foundation wall, foundation wall, perimeter foundation, ring foundation,
        concrete perimeter wall]
      - [tied perimeter wall]
    note: On the foundation plan.
  floor:
    headings: [Floor type, Floor construction, Flooring, Floor material, Type of floor]
    choices:
      - [timber, wood, suspended timber, timber floor, timber framed, timber frame, timber joists, particleboard]
      - [concrete, slab, concrete slab, conc, concrete floor, conc slab, slab on ground, slab on grade, raft slab,
        ribraft]
    note: On the sections. If not given, concrete for a lower storey or the only one on a slab, and otherwise timber.
  roof_shape:
    headings: [Roof type, Roof form, Roof style, Type of roof]
    choices:
      - [gable, gabled, gable end, gable ended]
      - [hip, hipped, hip and valley]
      - [mono, monopitch, mono pitched, skillion, mono slope, lean to, flat]
    note: On the roof plan or the elevations.
  roof_pitch:
    also_on: [roof]
    headings: [Pitch, Roof slope, Roof angle, Pitch of roof, Main roof pitch]
    unit: °
    min: 0
    max: 90
    note: On the roof plan or the sections.
  roof_weight:
    ordered: true
    also_on: [roof]
    headings: [Roof cladding, Roof cladding weight, Weight of roof cladding, Roof, Roofing weight, Roof wt,
      Weight of roof, Roof mass]
    choices:
      - [light, lightweight, light roof, profiled metal, profiled steel, longrun, longrun steel, corrugated iron,
        corrugated steel, colorsteel, metal tiles, pressed metal tiles, metal, longrun metal, metal roofing]
      - [heavy, heavyweight, heavy roof, concrete tile, concrete tiles, clay tile, clay tiles, slate, slates]
    note: From the roofing named on the elevations. Metal is light (up to 20 kg/m²); concrete or clay tiles are heavy.
  cladding:
    ordered: true
    headings: [Wall cladding, Cladding weight, Upper cladding, Wall cladding weight, Upper storey cladding, Cladding wt,
      Single storey cladding, Upper cladding weight, Weight of cladding, Weight of wall cladding, Wall weight,
      Weight of upper (or single) storey cladding, Weight of upper storey cladding]
    choices:
      - [light, lightweight, weatherboard, weatherboards, timber weatherboard, Linea, Linea weatherboard, plywood,
        fibre cement, fibre cement sheet, board and batten, profiled metal]
      - [medium, med, medium weight, stucco]
      - [heavy, heavyweight, brick, brick veneer, masonry veneer, concrete veneer]
    note: Of the single or upper storey, on the elevations. Weatherboard is light, stucco medium and brick heavy.
  lower_cladding:
    ordered: true
    headings: [Lower storey cladding, Weight of lower storey cladding, Lower cladding weight, Lower wall cladding,
      Lower storey cladding weight, Lower level cladding, Ground floor cladding]
    choices:
      - [light, lightweight, weatherboard, weatherboards, timber weatherboard, Linea, Linea weatherboard, plywood,
        fibre cement, fibre cement sheet, board and batten, profiled metal]
      - [medium, med, medium weight, stucco]
      - [heavy, heavyweight, brick, brick veneer, masonry veneer, concrete veneer]
    note: Of the lower of two storeys, on the elevations.
  subfloor_cladding:
    ordered: true
    headings: [Weight of subfloor cladding, Subfloor cladding weight, Foundation cladding, Base cladding]
    choices:
      - [light, lightweight, weatherboard, weatherboards, timber weatherboard, Linea, Linea weatherboard, plywood,
        fibre cement, fibre cement sheet, board and batten, profiled metal]
      - [medium, med, medium weight, stucco]
      - [heavy, heavyweight, brick, brick veneer, masonry veneer, concrete veneer]
    note: Between the ground and the floor, on the elevations.
  height_to_apex:
    headings: [Apex height, Building height to apex, Height to roof apex, Apex, Apex ht, Ht to apex, Height to ridge,
      Floor to apex, Height of apex]
    unit: m
    min: 0.5
    note: On the sections, from the block's floor; for a subfloor, from average ground.
  roof_height:
    headings: [Roof height above eaves, Roof height above eave, Roof ht, Roof ht above eaves, Height above eaves,
      Height of roof, Eaves to apex, Roof rise]
    unit: m
    min: 0
    note: From the eaves to the apex, on the sections.
  building_length:
    headings: [Length of building, Bldg length, House length, Overall length, Block length, Building len,
      Roof or building length, Roof or building length for wind across ridge]
    unit: m
    min: 1
    note: Along the ridge, on the floor plan.
  building_width:
    headings: [Width of building, Bldg width, House width, Overall width, Block width, Roof or building width,
      Roof or building width for wind along ridge, Roof or building length for wind along ridge]
    unit: m
    min: 1
    note: Across the ridge, on the floor plan.
  eaves:
    headings: [Eaves width, Eave width, Soffit, Eaves overhang, Eave, Eave overhang, Soffit width, Overhang,
      Roof overhang, Eaves o/hang, Eave o/hang, Eaves projection, Eave projection, Soffit overhang]
    unit: m
    min: 0
    max: 10
    assume: 0
    note: The overhang, on the sections.
  floor_area:
    headings: [Gross floor area, Floor plan area, Gross plan area, Building plan area, Building area, Plan area, GFA,
      Gross floor plan area, Gross floor area GFA, Gross building area, Building floor area]
    unit: m²
    min: 1
    large: true
    note: Of this block at this level, on the floor plan.
  room_in_roof:
    headings: [Room in roof space, Part storey in roof space, Attic room, Attic storey, Rooms in roof]
    type: flag
    choices: [["yes", 0 to 12.5%, 12.5 to 25%, 25 to 50%]]
    assume: "no"
  extra_earthquake_demand:
    headings: [Chimney demand, Extra EQ demand, Additional earthquake demand, Additional EQ demand]
    unit: BU
    min: 0
    large: true
    assume: 0
    note: For a chimney that leans on the building.
  wing_projection:
    headings: [Wing length, Projection of wing]
    unit: m
    min: 0
    note: Of the longest wing that is not scheduled as its own block.
  demand_method:
    headings: [Demand basis, Demand source]
    choices:
      - [tables, table, NZS 3604, NZS 3604 tables, "NZS 3604:2011"]
      - [engineered, specific, software, first principles, SED, specific design, engineer, EzyBrace, GIB EzyBrace,
        GIB EzyBrace 2016]
    assume: tables
    note: With engineered, the stated demand governs even where the tables give more.
  ground_to_floor:
    label: Ground to lower floor
    headings: [Ground to floor, Ground to floor level, Floor height above ground, Floor above ground]
    unit: m
    min: 0
    rare: true
  floor_loading:
    headings: [Floor load, Floor live load, Floor loadings]
    type: number
    choices: [["1.5", domestic, residential], ["2"], ["3"]]
    unit: kPa
    min: 0
    max: 50
    rare: true
    note: The tables' demand is for floors of up to 2 kPa.
  chimney:
    headings: [Masonry chimney, Concrete chimney]
    type: flag
    choices:
      - ["yes", masonry, brick, concrete, stone, block, URM, unreinforced brick, unreinforced masonry, brick masonry,
        reinforced masonry, concrete block, precast concrete]
      - ["no", flue, metal flue, steel flue, freestanding, woodburner, removed, demolished, gas flue, gas fire flue,
        flue only, lightweight, timber framed, lightweight timber framed, false chimney]
    rare: true
    note: Yes for one of masonry or concrete that leans on the building. It needs an Extra earthquake demand.
  projecting_deck:
    label: Deck projecting more than 2 m
    headings: [Deck projecting more than 2 mtr, Deck projecting more than 2 metres, Deck projecting over 2 m,
      Deck over 2 m]
    type: flag
    rare: true
    note: Such a deck needs a block of its own, at Level deck.
  has_wings:
    label: Wings
    headings: [Wing / blocks, Wings / blocks, Wings or blocks]
    type: flag
    rare: true
    note: A wing needs its Wing projection, or a block of its own.
  part_basement:
    label: Part storey basement
    headings: [Part storey in basement, Part basement]
    type: flag
    rare: true
    note: Such a building is scheduled as a two-storey part and a single-storey part.
  # These are text, so that a description in other words is passed over and does not stop the plan being read.
  joist_type:
    type: text
    headings: [Floor joist type, Type of joist]
    choices:
      - [solid, solid timber, sawn, sawn timber, timber, SG8, SG10]
      - [proprietary, I-joist, I-beam, hyJOIST, LVL, Posi-STRUT, floor truss, engineered, steel]
    uncommon: true
    note: Walls on proprietary joists need specific design of their fixings.
  bearer_fixing:
    type: text
    headings: [Bearer to pile fixing]
    choices: [[skew nails, four skew nails, nails], [wire dogs, skew nails and wire dogs, nails and wire dogs]]
    uncommon: true
    note: Of bearers to ordinary piles.
  boundary_nail_spacing:
    headings: [Boundary joist nailing, Boundary joist nail spacing]
    unit: mm
    min: 10
    max: 5000
    uncommon: true
    note: Of the skew nails from a boundary joist to the plate beneath it.
  joist_ends:
    type: text
    headings: [Joist end support]
    choices: [[boundary joist], [blocking, full depth blocking], [none, intermittent blocking, "no"]]
    uncommon: true
    note: What holds the joists upright where they meet an outside wall. Blocking is full depth, and within 300 mm.

direction:
  wind_demand:
    headings: [Demand wind, Total wind demand, Wind bracing demand, Total bracing demand for wind, Wind BU required,
      Wind required, Wind load, Wind BUs required, Required wind, Required wind BU, Required wind BUs, Wind req'd,
      Wind BU req'd, Wind BUs req'd, Wind demand BUs, BUs required wind, BUs required for wind, Wind bracing required,
      Bracing units required for wind, Bracing demand wind, Bracing demand for wind, Demand for wind]
    unit: BU
    min: 0
    max: 1000000
    large: true
    zero_is_blank: true
    note: As the designer states it. Leave it blank to use the tables alone.
  earthquake_demand:
    headings: [EQ demand, Demand earthquake, Demand EQ, Seismic demand, Total earthquake demand, Total EQ demand,
      Earthquake bracing demand, Total bracing demand for earthquake, Earthquake BU required, Earthquake required,
      EQ required, Earthquake load, EQ load, Seismic load, EQ bracing demand, Seismic bracing demand, EQ req'd,
      Earthquake BUs required, EQ BU required, EQ BUs required, EQ BU req'd, EQ BUs req'd, Required earthquake,
      Required EQ, Required EQ BU, Required EQ BUs, Earthquake req'd, BUs required earthquake, BUs required EQ,
      BUs required for earthquake, Bracing units required for earthquake, Bracing demand earthquake,
      Bracing demand for earthquake, Demand for earthquake, Earthquake bracing required, EQ demand BUs]
    unit: BU
    min: 0
    max: 1000000
    large: true
    zero_is_blank: true
    note: As the designer states it. Leave it blank to use the tables alone.
  greatest_spacing:
    headings: [Greatest line spacing, Largest spacing, Largest line spacing, Widest spacing, Widest line spacing,
      Greatest gap, Largest gap, Widest gap, Greatest bracing line spacing]
    unit: m
    min: 0
    zero_is_blank: true
    uncommon: true
    note: The widest gap between neighbouring lines, read from the bracing plan. It serves where lines have no Position.

line:
  position:
    headings: [Line position, Pos, Offset, Line offset, Grid position, Grid offset, Line pos, Chainage,
      Distance from datum, Distance from origin, Running dimension]
    unit: m
    running: true
    own: true
    note: The line's distance from one end of the block, on the bracing plan.
  spacing:
    headings: [Line spacing, Bracing line spacing, Brace line spacing, Grid spacing, Spacing to previous line,
      Spacing from previous line, Distance to previous line, Distance from previous line, Distance between lines,
      Spacing of lines, Line centres]
    unit: m
    min: 0
    own: true
    uncommon: true
    note: Back to the line above it in the schedule. It serves where lines have no Position.
  external_length:
    headings: [Ext len, Ext length, External wall length, Ext wall length, Exterior wall length, Ext wall len,
      Length of external wall, External len, Exterior length, Outside wall length, Length of exterior wall]
    unit: m
    min: 0
    adds: true
    zero_means: internal
    note: The length of outside wall on the line, from the bracing plan. An internal line has none.
  line_length:
    headings: [Length of line, Bracing line length, Brace line length, Length of bracing line, Line len]
    unit: m
    min: 0
    adds: true
  line_minimum:
    label: Line minimum
    headings: [Minimum BU, Minimum BUs required, Minimum bracing demand, Minimum required, Line demand, Minimum,
      BUs required for line]
    unit: BU
    min: 0
    large: true
    own: true
    zero_is_blank: true
    rare: true
    note: The least that the designer says the line needs, for wind and for earthquake.
  wind_minimum:
    label: Line minimum for wind
    headings: [Minimum wind, Minimum wind required, Wind required for line]
    unit: BU
    min: 0
    large: true
    own: true
    zero_is_blank: true
    rare: true
  earthquake_minimum:
    label: Line minimum for earthquake
    headings: [Minimum earthquake, Minimum earthquake required, Earthquake required for line]
    unit: BU
    min: 0
    large: true
    own: true
    zero_is_blank: true
    rare: true
  span_support:
    choices:
      - [none, "no", nil, ordinary ceiling, standard ceiling]
      - [dragon ties, dragon tie, dragon]
      - [diaphragm, ceiling diaphragm, floor diaphragm, diaphragm ceiling, GIB ceiling diaphragm, structural diaphragm]
    assume: none
    note: For the gap back to the previous line. Dragon ties and diaphragms are on the bracing or ceiling plan.
  diaphragm_width:
    headings: [Width of diaphragm]
    unit: m
    min: 0

element:
  type:
    type: text
    headings: [Bracing type, Brace type, Element type, Type of bracing, Bracing system, System, Product, Product code,
      Bracing code, Brace system, Brace code, System code, System type, Bracing element type, Panel type, Type of brace,
      Bracing product, Type code, Bracing spec, Bracing specification, Family and Type, Type name]
    listed_in: [products.type]
    thickness_in: thicknesses.mm
    choices:
      - [Foundation wall, concrete foundation wall, reinforced concrete foundation wall, masonry foundation wall,
        perimeter foundation wall, concrete masonry foundation wall, block foundation wall]
      - [Anchor pile, anchored pile, timber anchor pile]
      - [Braced pile, braced pile system, braced pile pair]
      - [Cantilever pile, cantilevered pile, driven cantilever pile, driven cantilevered pile]
      - [Ordinary pile, standard pile, house pile, ordinary timber pile, unbraced pile]
      - [Unbraced, free wall]
    # In front: a pile's size or treatment, a thickness, a maker or a range.
    # Behind: a pile's letters or its 12 kN fixing, a wall's place, a maker, a length or a thickness; a plural.
    strip:
      - '^((1[2-9]\d|[23]\d\d) ?(mm)? ?([x×] ?\d{3} ?(mm)?|sq|square|dia)\.?[ ,]+|h5[ ,]+)+'
      - '[-–— ,]+\(?(ap|bp|cp|12 ?kn|both sides|internal|external)\)?$'
      - '^\d{1,2}(\.\d)? ?mm[ -]*'
      - '^(gib|ecoply|james hardie|hardies?|chh|winstone)[®™]?[ -]*'
      - '^((ezybrace|weatherline|braceline|noiseline|aqualine|fyreline|homerab|rab board)[®™]?[ -]*)+'
      - '^((standard|barrier|plasterboard|bracing|system|type)[®™]?[ -]+)+'
      - '^\d{1,2}(\.\d)? ?mm[ -]*'
      - '[-–— ]+\(?(gib|ecoply|james hardie|chh|braceline|standard|plasterboard|board|system)[®™]?\)?$'
      - '[-–— /@x×,]*[(\[](\d+(\.\d+)? ?(mm|m)?)[)\]]$'
      - '[-–— /@x×,]+(\d+(\.\d+)? ?(mm|m)|\d\.\d+|\d{3,4}|1[03])( long)?$'
      - '[-–— /@x×,]+\(?(\d+(\.\d+)? ?(mm|m)|\d\.\d+|\d{3,4})\)?$'
      - 's$'
    note: A listed product, or any name together with its own ratings.
  length:
    headings: [Len, Element length, Length of element, Bracing length, Brace length, Panel length, Lgth, Lth,
      Bracing element length, Element len, Brace len, Panel len, Length of brace, Length of panel, Length of bracing,
      Braced length, Length provided, Bracing panel length, Panel width, 3D length]
    unit: m
    min: 0
    own: true
  length_or_count:
    label: Length or number
    headings: [Length(m) or No., Length or No., Length or qty, Length / No.]
    min: 0
    max: 99
    own: true
    rare: true
    note: One column for both; a count for piles, and otherwise a length in metres.
  count:
    headings: [Qty, Quantity, Number of, No of piles, Number of piles, No off, Number off, Pile count, No of elements,
      Number of elements, No of braces, Number of braces, No of panels, Number of panels]
    whole: true
    min: 0
    own: true
    assume: 1
  height:
    headings: [Ht, Hgt, Stud height, Stud ht, Stud hgt, Wall height, Wall ht, Wall hgt, Element height, Element ht,
      Panel height, Panel ht, Brace height, Brace ht, Bracing height, Bracing element height, Height of element,
      Height of wall, Height of brace, Height of panel, Unconnected height, Average stud height, Avg stud height,
      Average height, Average wall height, Wall stud height, Frame height, Ceiling height, Ceiling ht,
      Wall H, Top plate height, Height to top plate, Floor to ceiling height, Floor to ceiling, Plate height,
      Floor to top plate, Stud length, Length of studs]
    unit: m
    min: 0.1
    max: 20
    assume: 2.4
    note: The stud height, on the sections.
  angle:
    headings: [Angle to line, Angle to bracing line, Angle to brace line, Wall angle, Element angle, Brace angle,
      Angle of wall, Angle from line, Skew angle]
    unit: °
    min: -180
    max: 180
    assume: 0
    note: Between the element and its line.
  wall_length:
    headings: [Wall len, Length of wall]
    unit: m
    min: 0
    note: Of the whole wall that the element is in.
  wind_rating:
    headings: [Wind BU/m, BU/m wind, BU's/m (Wind), Wind BUs/m, Rating wind, Wind BU per m, Wind BUs per m, W BU/m,
      Wind BU per metre, Wind BUs per metre, BU per m wind, Wind rate, Wind rating BU/m, Rating W]
    unit: BU/m
    min: 0
    max: 2000
    note: For a type that is not listed. In a subfloor or deck, with no Length, it is per item.
  earthquake_rating:
    headings: [EQ rating, Earthquake BU/m, EQ BU/m, BU/m earthquake, BU/m EQ, BU's/m (Earthquake), BU's/m (EQ),
      Earthquake BUs/m, EQ BUs/m, Rating earthquake, Earthquake BU per m, EQ BU per m, EQ BUs per m, E BU/m, Rating EQ,
      Earthquake BU per metre, EQ BU per metre, Seismic rating, Seismic BU/m, Seismic BUs/m, EQ rate, Earthquake rate]
    unit: BU/m
    min: 0
    max: 2000
    note: For a type that is not listed. In a subfloor or deck, with no Length, it is per item.
  wind_bu:
    label: Wind BU
    headings: [Wind BUs, BU wind, BUs wind, Wind achieved, Wind BU achieved, Wind BUs achieved, BUs achieved wind,
      BU achieved wind, Achieved wind, Wind provided, Wind BU provided, Wind BUs provided, Wind bracing units, W BU,
      W BUs, Wind capacity]
    unit: BU
    min: 0
    max: 10000
    large: true
    own: true
    note: The designer's own figure, which is audited.
  earthquake_bu:
    label: Earthquake BU
    headings: [Earthquake BUs, EQ BU, EQ BUs, BU earthquake, BUs earthquake, BU EQ, BUs EQ, Earthquake achieved,
      EQ achieved, Earthquake BU achieved, Earthquake BUs achieved, BUs achieved earthquake, EQ BU achieved,
      EQ BUs achieved, BUs achieved EQ, BU achieved EQ, Achieved EQ, Achieved earthquake, EQ provided, EQ BU provided,
      EQ BUs provided, Earthquake provided, Earthquake bracing units, EQ bracing units, Seismic BU, Seismic BUs, E BU,
      E BUs, EQ capacity, Earthquake capacity]
    unit: BU
    min: 0
    max: 10000
    large: true
    own: true
    note: The designer's own figure, which is audited.
  supplier:
    headings: [Manufacturer, Maker, Brand, Supplied by, Bracing supplier]
    type: text
    own: true
    uncommon: true
    note: Engineer or SED marks an element of specific design.
  engineered:
    headings: [Engineered element, SED element, Specific design element]
    type: flag
    choices: [["yes", SED, engineer]]
    own: true
    uncommon: true
    note: Yes for a portal frame, a block wall or the like. Its stated BU count in full, on the engineer's design.
  new_or_existing:
    headings: [Existing or new, New/existing, Existing/new]
    type: text
    choices: [[new, proposed, new construction, new wall], [existing, exist, exg, existing wall, retained]]
    uncommon: true
    note: BRANZ's ratings for older linings are for existing walls.
  anchor_capacity:
    headings: [Hold down capacity, Holddown rating, Anchor rating, Anchor strength, Uplift capacity, Tie down capacity]
    unit: kN
    min: 0
    max: 500
  end_restraint:
    type: number
    choices: [["9", corner], ["4.5", full-height opening, opening], ["0", free end, free]]
    unit: kN
    min: 0
    max: 100
    assume: 9
    note: 4.5 beside a full-height opening; 0 at a free end.
  axial_load:
    unit: kN
    min: 0
    max: 500
    assume: 0
    note: The weight from above on the wall's lifting end.
  wet_area:
    headings: [In wet area, Shower or bath]
    type: flag
    choices: [["yes", shower, bath, behind bath, x]]
    note: In a shower, or behind a bath.
  hold_downs:
    headings: [Hold down, Hold downs provided, Hold downs fitted, Panel hold downs, End hold downs]
    type: flag
    choices: [["yes", handibrac, GIB handibrac, strap, straps, bracket, brackets, both ends],
      ["no", not required, not needed]]
  top_plate_joint:
    headings: [Top plate joints, Top plate connection, Top plate connector, Top plate joint capacity]
    unit: kN
    min: 0
    max: 50
    uncommon: true
    note: The strength of the joints in the wall's top plate.
  joist_direction:
    type: text
    headings: [Joists run, Floor joist direction]
    choices: [[parallel, parallel to wall], [perpendicular, perpendicular to wall, perp, at right angles, square]]
    uncommon: true
    note: Of the floor joists, against the wall.
  double_joists:
    headings: [Double joist, Doubled joists, Joists doubled]
    type: flag
    uncommon: true
    note: Beneath the wall, or where its hold-downs are fixed.
  joist_fixing:
    headings: [Joist connection, Joist end fixing, Joist tie down]
    unit: kN
    min: 0
    max: 50
    uncommon: true
    note: At both ends of any joist within 300 mm of the wall's line or end.
  blocking_fixing:
    headings: [Blocking connection]
    unit: kN
    min: 0
    max: 50
    uncommon: true
    note: At each end of blocking that holds the wall, unless the blocking is fixed down to a plate, bearer or stringer.
  anchor_distance:
    headings: [Anchor distance from end stud, Anchor to end stud, Anchor offset, Bolt distance, Hold down distance,
      Bolt distance from end stud, Hold down offset]
    unit: mm
    min: 5
    max: 2000
    uncommon: true
    note: From the hold-down bolt to the outside face of the end stud.

step:
  step_position:
    headings: [Position of step]
    unit: m
    running: true
    uncommon: true
    note: Measured as the lines' positions are. Schedule a step in the block that stands beneath it.
  step_height:
    headings: [Height of step, Step ht, Step depth]
    unit: m
    min: 0
    max: 10
    uncommon: true
    note: Between the finished levels of the floor or ceiling.

roof:
  roof_area:
    headings: [Roof plan area, Area of roof]
    unit: m²
    min: 0
    large: true
    note: In plan, with the overhangs.
  ridge_lines:
    headings: [Ridges, Number of ridges, No of ridges, Number of ridge lines, No of ridge lines]
    whole: true
    min: 0
  roof_braces:
    headings: [Number of roof braces, No of roof braces, Roof braces provided]
    whole: true
    min: 0
    note: Roof plane and roof space braces, with the hips and valleys that count as such.
  sarking:
    headings: [Sarked, Roof sarking]
    type: flag
    assume: "no"
    note: Also yes for a ceiling diaphragm that is fixed straight to the rafters.
