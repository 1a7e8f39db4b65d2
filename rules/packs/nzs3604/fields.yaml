plan:
  wind_zone:
    choices:
      - [L, low]
      - [M, medium, med]
      - [H, high]
      - [VH, very high, v high]
      - [EH, extra high]
      - [SED, specific design, specific engineering design]
    note: Or give the site's details, to have the zone worked out. With both, the higher zone governs.
  wind_region:
    choices: [[A], [W]]
    note: For working out the wind zone.
  lee_zone:
    type: flag
    assume: "no"
    note: For working out the wind zone.
  ground_roughness:
    headings: [Terrain]
    choices: [[urban, urban terrain, suburban], [open, open terrain]]
    note: For working out the wind zone.
  site_exposure:
    headings: [Exposure]
    choices: [[sheltered], [exposed]]
    note: For working out the wind zone. A site on a gradient of 0.2 or more counts as exposed.
  topographic_class:
    headings: [Topography, Topographic zone]
    choices: [[T1], [T2], [T3], [T4]]
    note: Or give Hill position and Hill gradient.
  hill_gradient:
    headings: [Gradient, Smoothed gradient]
    min: 0
    max: 3
    note: Rise ÷ run of the smoothed slope.
  hill_position:
    choices: [[crest, crest zone], [outer, outer zone], [none, flat, valley floor]]
    note: Choose none for flat ground.
  earthquake_zone:
    headings: [EQ zone, Seismic zone]
    choices: [["1"], ["2"], ["3"], ["4"]]
    type: number
    whole: true
    min: 1
    max: 4
  soil_class:
    headings: [Soil, Soil type, Subsoil class, Site subsoil class, Site class]
    choices:
      - [A, strong rock]
      - [B, rock]
      - [C, shallow, shallow soil, C shallow]
      - [D, deep, soft, deep or soft, deep or soft soil]
      - [E, very soft, very soft soil]
      - [A/B, A and B, A or B, A & B rock]
      - [D/E, D and E, D or E]
    assume: E
  overall_height:
    unit: m
    min: 1
    note: From the lowest ground to the top of the roof.

block:
  level:
    headings: [Storey level, Storey type]
    choices:
      - [subfloor, foundation, foundations]
      - [single, single storey, single story, one storey]
      - [lower, lower storey, lower story, lower floor]
      - [upper, upper storey, upper story, upper floor]
      - [deck]
    note: Without it, the block is checked as a storey of walls, and its demand cannot come from the tables.
  storeys:
    headings: [Number of storeys, No of storeys, Stories]
    whole: true
    min: 1
    note: Needed for a subfloor.
  foundation:
    headings: [Foundation type, Foundations]
    choices:
      - [slab, concrete slab, slab on ground, slab on grade, raft, raft slab]
      - [piles, pile, piled, timber piles]
      - [perimeter wall, perimeter foundation wall, foundation wall]
      - [tied perimeter wall]
  floor:
    headings: [Floor type, Floor construction, Flooring]
    choices: [[timber, wood, suspended timber], [concrete, slab, concrete slab, conc]]
    note: If not given, concrete for a single or lower storey on a slab, and otherwise timber.
  roof_shape:
    headings: [Roof type, Roof form]
    choices: [[gable, gabled], [hip, hipped], [mono, monopitch, mono pitched, skillion]]
  roof_pitch:
    also_on: [roof]
    headings: [Pitch]
    unit: °
    min: 0
    max: 90
  roof_weight:
    also_on: [roof]
    headings: [Roof cladding, Roof cladding weight, Weight of roof cladding, Roof]
    choices: [[light, lightweight], [heavy, heavyweight]]
  cladding:
    headings: [Wall cladding, Cladding weight, Upper cladding, Wall cladding weight]
    choices: [[light, lightweight], [medium, med], [heavy, heavyweight]]
    note: Of the single or upper storey.
  lower_cladding:
    headings: [Lower storey cladding, Weight of lower storey cladding]
    choices: [[light, lightweight], [medium, med], [heavy, heavyweight]]
  subfloor_cladding:
    headings: [Weight of subfloor cladding]
    choices: [[light, lightweight], [medium, med], [heavy, heavyweight]]
  height_to_apex:
    headings: [Apex height, Building height to apex]
    unit: m
    min: 0.5
    note: From the block's floor; for a subfloor, from average ground.
  roof_height:
    headings: [Roof height above eaves, Roof height above eave]
    unit: m
    min: 0
    note: Above the eaves.
  building_length:
    unit: m
    min: 1
    note: Along the ridge.
  building_width:
    unit: m
    min: 1
  eaves:
    headings: [Eaves width, Eave width, Soffit, Eaves overhang]
    unit: m
    min: 0
    max: 10
    assume: 0
  floor_area:
    headings: [Gross floor area, Floor plan area, Gross plan area]
    unit: m²
    min: 1
    large: true
  room_in_roof:
    headings: [Room in roof space, Part storey in roof space]
    type: flag
    assume: "no"
  extra_earthquake_demand:
    headings: [Chimney demand]
    unit: BU
    min: 0
    large: true
    assume: 0
    note: For a chimney that leans on the building.
  wing_projection:
    unit: m
    min: 0
    note: Of the longest wing that is not scheduled as its own block.
  demand_method:
    choices: [[tables, table], [engineered, specific, software, first principles]]
    assume: tables
    note: With engineered, the stated demand governs even where the tables give more.

direction:
  wind_demand:
    headings: [Demand wind, Total wind demand, Wind bracing demand, Total bracing demand for wind, Wind BU required, Wind required, Wind load]
    unit: BU
    min: 0
    max: 1000000
    large: true
    zero_is_blank: true
    note: As the designer states it. Leave it blank to use the tables alone.
  earthquake_demand:
    headings: [EQ demand, Demand earthquake, Demand EQ, Seismic demand, Total earthquake demand, Earthquake bracing demand, Total bracing demand for earthquake, Earthquake BU required, Earthquake required, EQ required, Earthquake load]
    unit: BU
    min: 0
    max: 1000000
    large: true
    zero_is_blank: true
    note: As the designer states it. Leave it blank to use the tables alone.

line:
  position:
    headings: [Line position, Pos, Offset, Line offset]
    unit: m
    running: true
    own: true
    note: The line's distance from one end of the block.
  external_length:
    headings: [Ext len, Ext length, External wall length, Ext wall length, Exterior wall length, Length of external wall]
    unit: m
    min: 0
    adds: true
    note: The length of outside wall on the line. Leave it blank for an internal line.
  line_length:
    headings: [Length of line, Bracing line length]
    unit: m
    min: 0
    adds: true
  span_support:
    choices: [[none, "no"], [dragon ties, dragon tie, dragon], [diaphragm, ceiling diaphragm, floor diaphragm]]
    assume: none
    note: For the gap back to the previous line.
  diaphragm_width:
    unit: m
    min: 0

element:
  type:
    type: text
    headings: [Bracing type, Brace type, Element type, Type of bracing, Bracing system, System, Product, Product code, Bracing code]
    listed_in: [products.type]
    choices:
      - [Foundation wall, concrete foundation wall, reinforced concrete foundation wall]
      - [Anchor pile]
      - [Braced pile, braced pile system]
      - [Cantilever pile, cantilevered pile, driven cantilever pile]
    # A maker's name in front, a published length behind, or a plural.
    strip: ['^(gib|ecoply|james hardie|chh)[®™]?[ -]*((ezybrace|weatherline)[®™]?)?', '[-–— ]+\(?\d\.\d+ ?m?\)?$', 's$']
    note: A listed product, or any name together with its own ratings.
  length:
    headings: [Len, Element length, Length of element, Bracing length, Brace length, Panel length, Bracing element length]
    unit: m
    min: 0
    own: true
  length_or_count:
    label: Length or number
    headings: [Length(m) or No., Length or No.]
    min: 0
    max: 99
    own: true
    rare: true
    note: One column for both; a count for piles, and otherwise a length in metres.
  count:
    headings: [Qty, Quantity, Number of, No of piles, Number of piles, No off]
    whole: true
    min: 0
    own: true
    assume: 1
  height:
    headings: [Ht, Stud height, Stud ht, Wall height, Element height, Panel height, Unconnected height]
    unit: m
    min: 0.1
    max: 20
    assume: 2.4
  angle:
    headings: [Angle to line, Angle to bracing line, Wall angle]
    unit: °
    min: -180
    max: 180
    assume: 0
    note: Between the element and its line.
  wall_length:
    unit: m
    min: 0
    note: Of the whole angled wall that the element is in.
  wind_rating:
    headings: [Wind BU/m, BU/m wind, BU's/m (Wind), Wind BUs/m, Rating wind, Wind BU per m]
    unit: BU/m
    min: 0
    max: 2000
    note: For a type that is not listed. In a subfloor or deck, with no Length, it is per item.
  earthquake_rating:
    headings: [EQ rating, Earthquake BU/m, EQ BU/m, BU/m earthquake, BU/m EQ, BU's/m (Earthquake), BU's/m (EQ), Earthquake BUs/m, EQ BUs/m, Rating earthquake, Earthquake BU per m]
    unit: BU/m
    min: 0
    max: 2000
    note: For a type that is not listed. In a subfloor or deck, with no Length, it is per item.
  wind_bu:
    label: Wind BU
    headings: [Wind BUs, BU wind, BUs wind, Wind achieved, Wind BU achieved, Wind BUs achieved, BUs achieved wind]
    unit: BU
    min: 0
    max: 10000
    large: true
    own: true
    note: The designer's own figure, which is audited.
  earthquake_bu:
    label: Earthquake BU
    headings: [Earthquake BUs, EQ BU, EQ BUs, BU earthquake, BUs earthquake, BU EQ, Earthquake achieved, EQ achieved, Earthquake BU achieved, Earthquake BUs achieved, BUs achieved earthquake]
    unit: BU
    min: 0
    max: 10000
    large: true
    own: true
    note: The designer's own figure, which is audited.
  anchor_capacity:
    headings: [Hold down capacity]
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
    type: flag
    choices: [["yes", shower, bath, behind bath, x]]
    note: In a shower, or behind a bath.
  hold_downs:
    headings: [Hold down]
    type: flag
    choices: [["yes", handibrac, GIB handibrac, strap, straps, bracket, brackets]]

roof:
  roof_area:
    headings: [Roof plan area]
    unit: m²
    min: 0
    large: true
    note: In plan, with the overhangs.
  ridge_lines:
    headings: [Ridges]
    whole: true
    min: 0
  roof_braces:
    whole: true
    min: 0
    note: Roof plane and roof space braces, with the hips and valleys that count as such.
  sarking:
    type: flag
    assume: "no"
    note: Also yes for a ceiling diaphragm that is fixed straight to the rafters.
