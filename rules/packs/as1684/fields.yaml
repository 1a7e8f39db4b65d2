plan:
  wind_class:
    headings: [
      Wind classification, Site wind class, Site wind classification, Design wind class, Design wind classification,
      Wind category, Wind rating, Site wind rating, Wind speed class, Wind speed classification, Wind speed category,
      AS 4055 wind class, AS 4055 classification, Wind class (AS 4055), Wind classification (AS 4055),
    ]
    choices:
      - [N1, W28N, W28, N1 (W28N), N1 (W28), N1 non-cyclonic, class N1]
      - [N2, W33N, W33, N2 (W33N), N2 (W33), N2 non-cyclonic, class N2]
      - [N3, W41N, N3 (W41N), N3 (W41), N3 non-cyclonic, class N3]
      - [N4, W50N, N4 (W50N), N4 (W50), N4 non-cyclonic, class N4]
    ordered: true
    note: On the site plan or in the general notes, from AS 4055 or AS/NZS 1170.2. Cyclonic classes are not covered.
  storeys:
    headings: [Number of storeys, No of storeys, Stories, Number of stories, No of stories]
    whole: true
    min: 1
    uncommon: true
    note: Of the whole building, from the sections. It is compared with the storeys that are scheduled.

block:
  level:
    headings: [Storey level, Storey type, Story level, Story type, Level type, Storey position, Building level]
    choices:
      - [single, single storey, single story, one storey, one story, 1 storey, single level, lowset]
      - [
          upper, upper storey, upper story, upper floor, upper level, upper of two, upper of 2, upper of two storeys,
          upper storey of two, upper storey of two storeys, top storey, top floor, single or upper,
          single or upper storey,
        ]
      - [
          lower, lower storey, lower story, lower floor, lower level, lower of two, lower of 2, lower of two storeys,
          lower storey of two, lower storey of two storeys, bottom storey,
        ]
      - [subfloor, subfloor level, subfloor of single storey, subfloor of two storeys, underfloor]
    note: From the sections. It chooses the pressure table, and the limit on the spacing of lines.
  building_length:
    headings: [Length of building, House length, Bldg length]
    unit: m
    min: 1
    uncommon: true
    note: From the floor plan, along the ridge, without the eaves.

direction:
  racking_force:
    headings: [
      Total racking force, Stated racking force, Design racking force, Racking load, Total racking load,
      Design racking load, Wind force, Total wind force, Wind load, Total wind load, Wind racking force,
      Bracing demand, Wind demand, Demand, Bracing required, Required bracing, Total bracing required,
      Required resistance, Resistance required, Required capacity, Capacity required, Force to be resisted,
      Racking force required, Required racking force, Total required, Total kN required,
    ]
    unit: kN
    min: 0
    max: 999
    zero_is_blank: true
    note: From the bracing calculation. Leave it blank to work it out from the faces. With both, the greater governs.
  maximum_spacing:
    headings: [
      Max spacing, Maximum bracing spacing, Max bracing spacing, Maximum line spacing, Max line spacing, Spacing limit,
      Allowable spacing, Allowed spacing, Permitted spacing, Maximum allowable spacing, Maximum permitted spacing,
      Maximum spacing of bracing walls, Maximum bracing wall spacing, Max bracing wall spacing,
    ]
    unit: m
    min: 0
    zero_is_blank: true
    note: >
      The most allowed between braced lines, from your copy of clause 8.3.6.7 and Tables 8.20 and 8.21. Not needed for
      a single or upper storey in N1 or N2, where it is 9 m.
  greatest_spacing:
    headings: [
      Greatest line spacing, Largest spacing, Largest line spacing, Widest spacing, Widest line spacing, Greatest gap,
      Largest gap, Widest gap, Greatest bracing line spacing, Actual spacing, Actual maximum spacing, Spacing provided,
    ]
    unit: m
    min: 0
    zero_is_blank: true
    uncommon: true
    note: The widest gap between neighbouring braced lines, read from the bracing plan. It serves in place of Position.

face:
  face_type:
    headings: [Elevation type, Type of face, Type of elevation, Surface, Surface type, Face shape, Elevation shape]
    choices:
      - [
          flat, gable, gable end, gable ends, gabled end, gable wall, skillion, skillion end, wall, flat wall,
          flat surface, flat wall surface, vertical, vertical surface, Table 8.1,
        ]
      - [long side, long, long length, long length of building, long side of building, long face, long elevation]
      - [hip end, hip ends, hipped end, short end, short end of building, short end hip]
    note: >
      From the elevations. Flat is a gable end, a skillion end or a plain wall. Long side is where the wind blows
      square to the ridge.
  area:
    headings: [
      Area of elevation, Elevation area, Face area, Area of face, Total area of elevation, Projected area, Wind area,
      Exposed area, Sail area, Elev area,
    ]
    unit: m²
    min: 0
    max: 999
    own: true
    zero_is_blank: true
    note: >
      Of the elevation above half the height of the storey's walls, roof included. With Face length and Roof height
      too, the greater area governs.
  building_width:
    headings: [Width, Width of building, House width, Bldg width, Overall width]
    unit: m
    min: 1
    note: From the floor plan, across the ridge, without the eaves. The tables run from 4 to 16 m.
  roof_pitch:
    headings: [Pitch, Roof slope, Roof angle, Pitch of roof]
    unit: °
    min: 0
    max: 90
    note: From the elevations. The tables run to 35°. Not needed for a flat face.
  pressure:
    headings: [
      Wind pressure, Stated pressure, Design pressure, Design wind pressure, Lateral pressure, Lateral wind pressure,
      Racking pressure, Pressure on area of elevation,
    ]
    unit: kPa
    min: 0
    max: 20
    zero_is_blank: true
    note: As the designer states it. Leave it blank to use the tables. With both, the greater governs.
  face_length:
    headings: [Length of face, Elevation length, Length of elevation, Face width, Elevation width, Width of elevation]
    unit: m
    min: 0
    own: true
    zero_is_blank: true
    uncommon: true
    note: Of the walls that face the wind, from the elevations. With Ceiling height and Roof height, it gives the area.
  roof_height:
    headings: [Roof ht, Height of roof, Roof rise, Roof height above eaves]
    unit: m
    min: 0
    max: 20
    uncommon: true
    note: The rise of the roof, from the top of the walls to the ridge. Write 0 for a plain wall.
  roof_depth:
    headings: [Depth of roof, Roof frame depth, Depth of roof frame, Roof thickness]
    unit: m
    min: 0
    max: 3
    assume: 0.15
    uncommon: true
    note: Of the roof frame and its covering, which show above the rise.
  roof_length:
    headings: [Length of roof, Roof length overall]
    unit: m
    min: 0
    own: true
    zero_is_blank: true
    uncommon: true
    note: Of the roof over this face, with its overhangs. Face length if not given.
  hip_run:
    headings: [Hip runs, Run of hip, Total hip run]
    unit: m
    min: 0
    own: true
    uncommon: true
    note: On a long side, the level distance over which a hip rises to the ridge. Add the two where both ends are hips.
  height_above:
    headings: [Wall height above, Height of walls above, Upper storey height]
    unit: m
    min: 0
    max: 20
    uncommon: true
    note: For a lower storey or a subfloor, from its top to the top of the highest walls, floor frames included.

line:
  position:
    headings: [Line position, Pos, Offset, Line offset, Grid position, Grid offset, Chainage, Distance from end]
    unit: m
    running: true
    own: true
    note: The line's distance from one end of the block, from the bracing plan.
  spacing:
    headings: [
      Line spacing, Bracing line spacing, Brace line spacing, Grid spacing, Spacing to previous line,
      Spacing from previous line, Distance to previous line, Distance from previous line, Distance between lines,
      Spacing of lines, Line centres, Bracing wall spacing,
    ]
    unit: m
    min: 0
    own: true
    uncommon: true
    note: Back to the line above it in the schedule. It serves in place of Position.

element:
  type:
    type: text
    headings: [
      Bracing type, Brace type, Element type, Panel type, Type of bracing, Type of brace, Bracing system, System,
      Product, Bracing product, Bracing method, Brace code, Bracing code, Type code, Table 8.18 type, AS 1684 type,
      Family and Type, Type name,
    ]
    listed_in: [products.type]
    choices:
      - [a, two diagonally opposed timber or metal angle braces, diagonally opposed braces]
      - [b, strap b, straps b, metal strap b, metal straps b, tensioned metal strap b, tensioned metal straps b]
      - [c, angle brace c, metal angle brace c, timber brace c]
      - [d, strap d, straps d, metal strap d, metal straps d, tensioned metal strap d, tensioned metal straps d]
      - [g, plywood g, plywood type g, g plywood]
      - [h-A, h method A, plywood method A, ply method A, plywood h method A]
      - [h-B, h method B, plywood method B, ply method B, plywood h method B]
      - [
          nominal-1, nominal one side, nominal 1 side, nominal single sided, nominal one sided, nominal 1S,
          nominal bracing one side, lined one side, sheeted one side, sheeted one side only, plasterboard one side,
          plasterboard 1 side, plasterboard single sided, single sided plasterboard,
        ]
      - [
          nominal-2, nominal both sides, nominal two sides, nominal 2 sides, nominal double sided, nominal two sided,
          nominal 2S, nominal bracing both sides, nominal bracing two sides, lined both sides, lined two sides,
          sheeted both sides, sheeted two sides, plasterboard both sides, plasterboard two sides, plasterboard 2 sides,
          plasterboard double sided, double sided plasterboard,
        ]
    # "Table 8.18(g)" and "Type g" are both g.
    strip: ['^(.*[ (])?(table ?)?8\.18\s*', '^type\s*']
    note: >
      A type of Table 8.18; nominal-1 or nominal-2 for a wall lined on one or both sides; or any name with its own
      Rating.
  length:
    headings: [
      Len, Lgth, Element length, Length of element, Bracing length, Length of bracing, Brace length, Length of brace,
      Braced length, Braced wall length, Bracing wall length, Panel length, Length of panel, Panel width, Brace width,
      Bracing width, Length each, Unit length,
    ]
    unit: m
    min: 0
    own: true
    note: Of one brace or panel, along the wall.
  count:
    headings: [
      Qty, Quantity, Number of, Number off, No off, No of, Number of braces, No of braces, Number of panels,
      No of panels, Number of units, No of units, Number of sheets, No of sheets, Brace count, Panel count,
    ]
    whole: true
    min: 0
    own: true
    assume: 1
    note: How many such braces the row stands for.
  height:
    headings: [
      Ht, Hgt, Wall height, Wall ht, Wall hgt, Height of wall, Stud height, Stud ht, Ceiling height, Ceiling ht,
      Element height, Panel height, Panel ht, Brace height, Brace ht, Bracing height, Bracing wall height,
      Frame height, Frame ht, Wall frame height, Plate height, Top plate height, Floor to ceiling,
      Floor to ceiling height, Floor to top plate, Stud length, Length of studs, Unconnected height,
    ]
    unit: m
    min: 0.1
    max: 20
    assume: 2.7
    also_on: [face]
    note: Of the wall, from floor to ceiling, as the sections show it. Capacity falls above 2.7 m.
  rating:
    headings: [
      Bracing rating, Rate, Bracing rate, Unit capacity, Unit rating, Unit resistance, Capacity per m,
      Capacity per metre, Resistance per m, Resistance per metre, Capacity (kN/m), Bracing capacity (kN/m),
      Racking capacity (kN/m), Design capacity (kN/m), Resistance (kN/m), Racking resistance (kN/m),
      Bracing resistance (kN/m), Strength (kN/m), Bracing strength (kN/m), Value (kN/m), Bracing value (kN/m),
      kN/m, kN per m, kN per metre, kN/lm,
    ]
    unit: kN/m
    min: 0
    max: 50
    note: Needed for a type that is not listed. For a listed type, the lesser of this and the listed rate governs.
  top_fixing:
    headings: [
      Top fixing capacity, Top connection, Top connection capacity, Top plate fixing, Top plate fixing capacity,
      Top plate connection, Top of wall fixing, Top of wall connection, Fixing at top, Shear connection,
      Top shear capacity,
    ]
    unit: kN
    min: 0
    max: 500
    note: The shear capacity of the connections at the top of one such wall (Table 8.22). Give it for internal walls.
  bottom_fixing:
    headings: [
      Bottom plate fixing, Bottom connection, Bottom plate connection, Base fixing, Base connection, Floor fixing,
      Fixing at bottom, Bottom of wall fixing, Btm fixing,
    ]
    choices:
      - [nominal, nom, nominal only, nominal fixing, nominal fixings, nominal fixing only, Table 9.4]
      - [specific, specific fixing, specific fixings, specified, engineered, Table 8.24]
    note: Nominal fixing holds a wall of up to 3.4 kN/m.
  wall_length:
    headings: [Length of wall, Available wall length]
    unit: m
    min: 0
    zero_is_blank: true
    uncommon: true
    note: Of the whole wall that the brace is in.
  top_fixing_type:
    type: text
    headings: [Top connection type, Top plate fixing type, Top fixing detail, Top connection detail, Table 8.22 detail]
    listed_in: [top_fixings.type]
    choices:
      - [(a) 4/3.05, (a) 3.05, (a) nails 3.05, (a) 3.05 nails, (a) 4/3.05 nails]
      - [(a) 4/3.33, (a) 3.33, (a) nails 3.33, (a) 3.33 nails, (a) 4/3.33 nails]
      - [(a) 3/No.14, (a) No.14, (a) No.14 Type 17, (a) 3/No.14 Type 17, (a) screws]
      - [(j) 2/No.14, (j) 2/No.14 Type 17]
      - [(j) 3/No.14, (j) 3/No.14 Type 17]
      - [(k) 1 strap 4/2.8, (k) 1/4/2.8, (k) 4/2.8]
      - [(k) 1 strap 6/2.8, (k) 1/6/2.8, (k) 6/2.8]
      - [(k) 2 straps 4/2.8, (k) 2/4/2.8]
      - [(k) 2 straps 6/2.8, (k) 2/6/2.8]
    strip: ['^(table )?8\.22\s*', '^type\s*', '\s*(nails|screws|bolts?)$']
    uncommon: true
    note: A detail of Table 8.22 and its fasteners, such as (j) 4/3.05. With Top fixing too, the lesser governs.
  top_fixing_count:
    headings: [Number of top fixings, No of top fixings, Top fixing qty, Number of top connections]
    whole: true
    min: 0
    assume: 1
    uncommon: true
    note: How many connections of the Top fixing type one such wall has.
  joint_group:
    headings: [Timber joint group, Joint strength group]
    # Table 8.22 has no column for the strongest groups, so they take the best that it has.
    choices: [[J2, J1], [J3], [J4], [JD4, JD3, JD2, JD1], [JD5], [JD6]]
    uncommon: true
    note: Of the weakest timber in the top fixing, from the timber specification.
  thickness:
    headings: [Thk, Plywood thickness, Ply thickness, Ply thk, Sheet thickness, Panel thickness]
    unit: mm
    min: 1
    max: 100
    uncommon: true
    note: Of the plywood of type g.
  stress_grade:
    headings: [Plywood grade, Ply grade, Plywood stress grade, Ply stress grade]
    # A grade that Table 8.18 lacks takes the next below.
    choices: [[F8], [F11], [F14, F17, F22], [F27, F34]]
    uncommon: true
    note: Of the plywood of type g, from the specification.
  stud_spacing:
    headings: [Stud centres, Stud centers, Stud crs, Stud ctrs, Stud c/c, Spacing of studs]
    unit: mm
    min: 50
    max: 5000
    uncommon: true
    note: Behind the plywood of type g, from the framing specification. At most 600 mm.
  noggings:
    type: flag
    headings: [Nogging, Noggins, Nogged, Row of noggings]
    choices: [["yes", one row, 1 row, two rows, 2 rows, "2"], ["no", no noggings]]
    uncommon: true
    note: Yes if the plywood of type g is nailed to a row of noggings.
  slope:
    headings: [Brace slope, Brace lean, Brace hand]
    choices:
      - [left, L, rises left, up left]
      - [right, R, rises right, up right]
      - [opposed, opposing, pair, paired, opposing pair, opposing pairs, both]
    own: true
    uncommon: true
    note: Which way a brace of type a rises, seen from one side of the building. Opposed is for a row of pairs.
