plan:
  wind_class:
    headings: [Wind classification, Site wind class, Site wind classification]
    choices: [[N1, W28N], [N2, W33N], [N3, W41N], [N4, W50N]]
    note: From AS 4055 or AS/NZS 1170.2. Cyclonic classes are not covered.

block:
  level:
    headings: [Storey level, Storey type]
    choices:
      - [single, single storey, single story, one storey]
      - [upper, upper storey, upper story, upper floor, upper of two]
      - [lower, lower storey, lower story, lower floor, lower of two]
      - [subfloor]
    note: It chooses the pressure table, and the limit on the spacing of lines.

direction:
  racking_force:
    headings: [Total racking force, Stated racking force, Racking load, Wind force, Wind load, Bracing demand]
    unit: kN
    min: 0
    max: 999
    zero_is_blank: true
    note: As the designer states it. Leave it blank to work it out from the faces. With both, the greater governs.
  maximum_spacing:
    headings: [Max spacing, Maximum bracing spacing, Max bracing spacing, Maximum line spacing, Spacing limit]
    unit: m
    min: 0
    zero_is_blank: true
    note: >
      Between braced lines, from your copy of clause 8.3.6.7 and Tables 8.20 and 8.21. Not needed for a single or upper
      storey in N1 or N2, where it is 9 m.

face:
  face_type:
    headings: [Elevation type, Type of face, Surface, Surface type]
    choices:
      - [flat, gable, gable end, skillion, skillion end, wall, flat wall, vertical, vertical surface]
      - [long side, long, long length, long length of building]
      - [hip end, hipped end, short end]
    note: Flat is a gable end, a skillion end or a plain wall. Long side is where the wind blows square to the ridge.
  area:
    headings: [Area of elevation, Elevation area, Face area]
    unit: m²
    min: 0
    max: 999
    own: true
    zero_is_blank: true
    note: Of the elevation above half the height of the storey's walls, roof included.
  building_width:
    headings: [Width, Width of building]
    unit: m
    min: 1
    note: Across the ridge, without the eaves. The tables run from 4 to 16 m. Not needed for a flat face.
  roof_pitch:
    headings: [Pitch]
    unit: °
    min: 0
    max: 90
    note: The tables run to 35°. Not needed for a flat face.
  pressure:
    headings: [Wind pressure, Stated pressure, Design pressure]
    unit: kPa
    min: 0
    max: 20
    zero_is_blank: true
    note: As the designer states it. Leave it blank to use the tables. With both, the greater governs.

line:
  position:
    headings: [Line position, Pos, Offset, Line offset]
    unit: m
    running: true
    own: true
    note: The line's distance from one end of the block.

element:
  type:
    type: text
    headings: [Bracing type, Brace type, Element type, Type of bracing, Bracing system, System, Product]
    listed_in: [products.type]
    choices:
      - [h-A, h method A, plywood method A]
      - [h-B, h method B, plywood method B]
      - [nominal-1, nominal one side, nominal 1 side, nominal single sided, lined one side]
      - [nominal-2, nominal both sides, nominal two sides, nominal 2 sides, nominal double sided, lined both sides]
    # "Table 8.18(g)" and "Type g" are both g.
    strip: ['^(table )?8\.18\s*', '^type\s*']
    note: A type of Table 8.18; nominal-1 or nominal-2 for a wall lined on one or both sides; or any name with its own Rating.
  length:
    headings: [Len, Element length, Length of element, Bracing length, Brace length, Panel length, Panel width]
    unit: m
    min: 0
    own: true
    note: Of one brace or panel, along the wall.
  count:
    headings: [Qty, Quantity, Number of, No off, Number of braces, No of braces, Number of panels, No of panels]
    whole: true
    min: 0
    own: true
    assume: 1
    note: How many such braces the row stands for.
  height:
    headings: [Ht, Wall height, Stud height, Ceiling height, Element height, Panel height]
    unit: m
    min: 0.1
    max: 20
    assume: 2.7
    note: Of the wall. Capacity falls above 2.7 m.
  rating:
    headings: [Bracing rating, Rate, Unit capacity, Capacity per m, Capacity (kN/m), Bracing capacity (kN/m), kN/m, kN per m]
    unit: kN/m
    min: 0
    max: 50
    note: Needed for a type that is not listed. For a listed type, the lesser of this and the listed rate governs.
  top_fixing:
    headings: [Top fixing capacity, Top connection, Top connection capacity, Top plate fixing]
    unit: kN
    min: 0
    max: 500
    note: The shear capacity of the connections at the top of one such wall (Table 8.22). Give it for internal walls.
  bottom_fixing:
    headings: [Bottom plate fixing, Bottom connection, Base fixing]
    choices:
      - [nominal, nominal only, nominal fixing]
      - [specific, specific fixing, specified, engineered]
    note: Nominal fixing holds a wall of up to 3.4 kN/m.
