plan:
  storeys:
    headings: [
      Number of storeys, No of storeys, No storeys, Total storeys, Storey count, Stories, Number of stories,
      No of stories, Number of floors, No of floors,
    ]
    whole: true
    min: 1
    note: Of the whole dwelling, from the sections. The standard covers up to four.

block:
  building_length:
    headings: [Length of building, House length, Bldg length]
    unit: m
    min: 1
    uncommon: true
    note: From the floor plan. The walls are compared with it.
  building_width:
    headings: [Width of building, House width, Bldg width]
    unit: m
    min: 1
    uncommon: true
    note: From the floor plan. The walls are compared with it.

direction:
  wind_load:
    headings: [
      Racking load, Racking force, Total racking load, Total racking force, Applied racking load,
      Applied racking force, Design racking load, Design racking force, Wind force, Total wind force, Total wind load,
      External wind load, Applied wind load, Design wind load, Wind shear, Storey shear, Horizontal load, Lateral load,
      Required racking resistance, Racking resistance required, Total required,
    ]
    unit: kN
    min: 0
    max: 999
    zero_is_blank: true
    note: >
      From the wind calculation: the racking load on this storey, with that from the storeys above, before any
      reduction for masonry cladding.
  masonry_support:
    headings: [Masonry returns, Masonry end support, Cladding support, Brickwork returns, Returns or buttresses]
    choices:
      - [both ends, both, two ends, returns at both ends, returns both ends, buttressed both ends]
      - [one end, one, return at one end, return one end, buttressed one end]
      - [no returns, no return, without returns, neither end, unsupported, no buttresses, unbuttressed]
      - [none, no masonry, "no", nil]
    note: >
      Of the masonry cladding that faces the wind (Table 1). Both ends: returns or buttresses of at least 550 mm (950 mm
      for four storeys), at most 9 m apart. One end: one such return, on a wall at most 4.5 m long. No returns: any
      other masonry. None, or blank: no shielding is taken.
  masonry_openings:
    headings: [
      Masonry opening, Masonry openings percentage, Percentage openings, Percentage of openings, Openings in masonry,
      Brickwork openings, Percentage of loaded wall occupied by openings,
    ]
    unit: "%"
    min: 0
    max: 100
    note: The share of the loaded wall, up to the eaves, that is openings. Write 20 for 20%.
  overturning_moment:
    headings: [Overturning, OTM, Wind overturning moment, Applied overturning moment, Destabilising moment]
    unit: kNm
    min: 0
    large: true
    zero_is_blank: true
    note: From wind, uplift included. It is used as given, with no reduction for masonry.
  restoring_moment:
    headings: [
      Restoring, Resisting moment, Stabilising moment, Stabilizing moment, Restraining moment, Righting moment,
      Overturning resistance, Resistance to overturning,
    ]
    unit: kNm
    min: 0
    large: true
    note: From dead load alone.
  sliding_force:
    headings: [Sliding load, Sliding shear, Applied sliding force]
    unit: kN
    min: 0
    large: true
    zero_is_blank: true
    note: From wind. It is used as given, with no reduction for masonry.
  sliding_resistance:
    headings: [Resistance to sliding, Sliding capacity, Total sliding resistance]
    unit: kN
    min: 0
    large: true
    note: With dead load alone.
  load_position:
    headings: [Wind load position, Centre of load, Centre of pressure, Centre of wind load]
    unit: m
    running: true
    uncommon: true
    note: Where the wind load acts, measured as the walls' Position is. Midway between the outermost walls if not given.

element:
  board:
    type: text
    headings: [
      Primary board, First board, 1st board, Board 1, Main board, Board type, Board material, Primary board material,
      Primary board type, Sheathing, Sheathing type, Sheathing board, Sheathing material, Primary sheathing,
      Racking board, Primary layer, Family and Type, Type name,
    ]
    listed_in: [boards.board]
    # A name may carry Table 2's thickness only: another would change K103, and belongs in its own column.
    choices:
      - [
          plywood, ply, sheathing plywood, sheathing ply, plywood sheathing, structural plywood, WBP plywood,
          9.5mm plywood, 9.5mm ply, plywood 9.5mm, ply 9.5mm,
        ]
      - [medium board, medium fibreboard, medium board HME, medium board HMN]
      - [chipboard, wood chipboard, chipboard C3M, chipboard C4M, chipboard C5]
      - [hardboard, tempered hardboard]
      - [
          osb, osb/3, osb/4, osb f2, osb type F2, osb sheathing, oriented strand board, Sterling board,
          9mm OSB, 9mm OSB/3, 9mm OSB/4, OSB 9mm, OSB/3 9mm, OSB/4 9mm, 9mm OSB sheathing, 9mm OSB/3 sheathing,
        ]
      - [
          insulation board, bitumen impregnated insulation board, bitumen impregnated fibreboard, bitumen board,
          impregnated softboard, softboard, BIIB,
        ]
      - [separating wall, separating, party wall, party, compartment wall]
      - [
          plasterboard, gypsum plasterboard, gypsum board, gypsum, gypsum wallboard, wallboard, drywall, p/board, pbd,
          PB, plasterboard lining, Gyproc, Gyproc WallBoard, Gyproc FireLine, Gyproc SoundBloc, Gyproc DuraLine,
          FireLine, SoundBloc, DuraLine, Knauf Wallboard, GTEC board, Sheetrock,
          12.5mm plasterboard, plasterboard 12.5mm, 12.5mm wallboard, 12.5mm PB, 12.5mm Gyproc WallBoard,
        ]
    note: >
      The main board: the sheathing, where the wall has any. A separating wall is 30 mm of plasterboard in two or more
      layers. Any other board needs a Tested resistance or a Test.
  second_board:
    type: text
    headings: [
      Secondary board, 2nd board, Board 2, Second board type, Secondary board type, Secondary board material,
      Second sheathing, Secondary sheathing, Second layer, Secondary layer, Lining, Lining board, Lining type,
      Lining material, Internal lining, Inner lining, Wall lining,
    ]
    listed_in: [boards.board]
    # A name may carry Table 2's thickness only: another would change K103, and belongs in its own column.
    choices:
      - [
          plywood, ply, sheathing plywood, sheathing ply, plywood sheathing, structural plywood, WBP plywood,
          9.5mm plywood, 9.5mm ply, plywood 9.5mm, ply 9.5mm,
        ]
      - [medium board, medium fibreboard, medium board HME, medium board HMN]
      - [chipboard, wood chipboard, chipboard C3M, chipboard C4M, chipboard C5]
      - [hardboard, tempered hardboard]
      - [
          osb, osb/3, osb/4, osb f2, osb type F2, osb sheathing, oriented strand board, Sterling board,
          9mm OSB, 9mm OSB/3, 9mm OSB/4, OSB 9mm, OSB/3 9mm, OSB/4 9mm, 9mm OSB sheathing, 9mm OSB/3 sheathing,
        ]
      - [
          insulation board, bitumen impregnated insulation board, bitumen impregnated fibreboard, bitumen board,
          impregnated softboard, softboard, BIIB,
        ]
      - [separating wall, separating, party wall, party, compartment wall]
      - [
          plasterboard, gypsum plasterboard, gypsum board, gypsum, gypsum wallboard, wallboard, drywall, p/board, pbd,
          PB, plasterboard lining, Gyproc, Gyproc WallBoard, Gyproc FireLine, Gyproc SoundBloc, Gyproc DuraLine,
          FireLine, SoundBloc, DuraLine, Knauf Wallboard, GTEC board, Sheetrock,
          12.5mm plasterboard, plasterboard 12.5mm, 12.5mm wallboard, 12.5mm PB, 12.5mm Gyproc WallBoard,
        ]
      - [none, "no", nil, unlined, no lining, ignored]
    note: >
      A lining or second sheathing. Only one counts, however many layers there are. Leave it blank if a test included
      it.
  length:
    headings: [
      Len, Lgth, Wall length, Length of wall, Element length, Panel length, Length of panel,
      Racking length, Racking wall length, Overall wall length,
    ]
    unit: m
    min: 0
    own: true
    note: With its openings. For an internal wall, list each plain length between doors as a wall of its own.
  height:
    headings: [
      Ht, Hgt, Wall height, Wall ht, Wall hgt, Height of wall, Panel height, Panel ht, Height of panel,
      Wall panel height, Hwp, Element height, Frame height, Stud height, Ceiling height, Unconnected height,
      Floor to ceiling, Floor to ceiling height, Plate height, Top plate height, Stud length, Length of studs,
    ]
    unit: m
    min: 0.1
    max: 20
    assume: 2.4
    note: Of the panel, as the sections show it, from 2.1 to 2.7 m.
  opening_area:
    # "Openings" with no unit may be a count, so it is not read as an area.
    headings: [
      Area of openings, Openings area, Area of opening, Total opening area, Total openings area,
      Total area of openings, Aggregate opening area, Aggregate area of openings, Aggregate area of opening,
      Window and door area, Door and window area, Void area, Aperture area, Opng area, Openings (m2), Openings (m²),
      Openings (sq m), Opening (m2), Opening (m²), Total openings (m2), Total openings (m²), Voids (m2), Voids (m²),
      Doors/windows (m2), Doors/windows (m²), Windows/doors (m2), Windows/doors (m²), Windows and doors (m2),
      Windows and doors (m²), Doors and windows (m2), Doors and windows (m²), Door/window area, Window/door area,
    ]
    unit: m²
    min: 0
    max: 999
    own: true
    assume: 0
    note: Of all the framed openings in the wall, from the elevations.
  window_area:
    headings: [Area of windows, Windows area, Glazed area, Glazing area]
    unit: m²
    min: 0
    max: 999
    own: true
    note: Where windows and doors are given apart. Their sum counts, or Opening area if that is greater.
  door_area:
    headings: [Area of doors, Doors area]
    unit: m²
    min: 0
    max: 999
    own: true
    note: Added to Window area.
  vertical_load:
    headings: [
      Dead load, Vertical UDL, UDL, Dead UDL, Dead load UDL, Vert load, Vertical dead load, Net vertical load,
      Permanent load, Line load, Uniformly distributed load,
    ]
    unit: kN/m
    min: -500
    max: 500
    assume: 0
    note: Permanent load on the wall, less wind uplift. It counts from 0 to 10.5 kN/m.
  thickness:
    headings: [
      Thk, Board thickness, Board thk, Thickness of board, Sheathing thickness, Sheathing thk, Primary thickness,
      Primary board thickness, Board 1 thickness, OSB thickness, Ply thickness, Plywood thickness,
    ]
    unit: mm
    min: 1
    max: 100
    note: Of Board. Table 2's if not given.
  nail_diameter:
    headings: [
      Nail dia, Nail diam, Nail size, Diameter of nails, Fixing diameter, Fixing dia, Fastener diameter,
      Fastener dia, Sheathing nail diameter, Primary nail diameter,
    ]
    unit: mm
    min: 0.5
    max: 20
    note: Of Board's nails, from 2.25 to 3.75 mm. Table 2's if not given.
  nail_spacing:
    headings: [
      Nail centres, Nail centers, Nail crs, Nail ctrs, Nail c/c, Nail pitch, Nailing centres, Spacing of nails,
      Perimeter nail spacing, Perimeter nail centres, Perimeter spacing, Perimeter centres, Perimeter nailing,
      Edge nail spacing, Edge nailing, Edge spacing, Fixing centres, Fixing spacing, Fastener spacing,
      Fastener centres, Sheathing nail spacing, Primary nail spacing,
    ]
    unit: mm
    min: 5
    max: 2000
    note: >
      Of Board's nails, on the perimeter, from 50 to 300 mm. Table 2's if not given. Plasterboard counts only up to
      150 mm.
  second_thickness:
    headings: [
      Second board thickness, Secondary thickness, Secondary board thickness, 2nd thickness, 2nd board thickness,
      Board 2 thickness, Lining thickness, Lining thk,
    ]
    unit: mm
    min: 1
    max: 100
    note: Of Second board. Table 2's if not given.
  second_nail_diameter:
    headings: [
      Second nail dia, Second board nail diameter, Secondary nail diameter, Secondary nail dia, 2nd nail diameter,
      Lining nail diameter, Lining nail dia, Lining nail size, Lining fixing diameter,
    ]
    unit: mm
    min: 0.5
    max: 20
    note: Of Second board's nails. Table 2's if not given.
  second_nail_spacing:
    headings: [
      Second nail centres, Second board nail spacing, Secondary nail spacing, Secondary nail centres,
      2nd nail spacing, Lining nail spacing, Lining nail centres, Lining fixing centres, Lining fixing spacing,
    ]
    unit: mm
    min: 5
    max: 2000
    note: Of Second board's nails, on the perimeter. Table 2's if not given.
  stud_depth:
    headings: [Depth of studs, Depth of stud, Frame depth, Framing depth]
    unit: mm
    min: 10
    max: 600
    note: At least 72 mm. An internal wall that is not a separating wall may have 63 mm, and then loses 15%.
  stud_spacing:
    headings: [Stud centres, Stud centers, Stud crs, Stud ctrs, Stud c/c, Stud pitch, Spacing of studs]
    unit: mm
    min: 50
    max: 5000
    note: At most 610 mm.
  internal:
    headings: [Internal wall, Is internal, Int/Ext, Ext/Int, Internal/External, External/Internal, Internal or external]
    type: flag
    choices:
      - ["yes", internal, int, i, interior, inside, partition, internal wall, x]
      - ["no", external, ext, e, exterior, outside, external wall]
    assume: "no"
    note: Yes for a wall inside the dwelling.
  extra_bracing:
    headings: [Additional bracing, Separating wall bracing, Party wall bracing]
    type: flag
    choices: [["yes", x]]
    note: >
      For a separating wall of plasterboard alone (4.7.5): yes if each leaf has two diagonal braces, 1.2 m of category 1
      sheathing, or a layer of moisture-resisting plasterboard.
  masonry_length:
    headings: [Length of masonry, Brickwork length, Length of brickwork, Brick length, Masonry cladding length]
    unit: m
    min: 0
    own: true
    note: >
      The total of the pieces of masonry cladding on this wall that are storey height (2.4 m or more) and at least
      600 mm wide.
  tie_density:
    headings: [
      Wall tie density, Ties, Ties per m², Ties per m2, Ties/m², Ties/m2, Wall ties per m², Wall ties per m2,
      Tie density (ties/m²), Tie density (ties/m2), Tie density (ties per m²), Tie density (ties per m2),
    ]
    unit: /m²
    min: 0
    max: 100
    note: Wall ties in each square metre. Under 3.7, or blank, the masonry adds nothing.
  tested_resistance:
    headings: [Test resistance, Basic test racking resistance, Tested racking resistance, Test racking resistance]
    unit: kN/m
    min: 0
    max: 50
    zero_is_blank: true
    note: The basic test racking resistance of Board (5.9.5). It replaces Table 2's figure, and K101 to K103.
  test_name:
    label: Test
    type: text
    headings: [Test series]
    note: >
      The name of a test series in this plan, to derive the tested resistance from. With Tested resistance too, the
      lesser governs.
  position:
    headings: [Wall position, Pos, Offset, Wall offset, Line position, Grid position]
    unit: m
    running: true
    own: true
    uncommon: true
    note: The wall's distance from one side of the building, across the wind, from the floor plan.
  point_load:
    headings: [Concentrated load, Concentrated vertical load, Vertical point load, Fp]
    unit: kN
    min: -500
    max: 500
    own: true
    zero_is_blank: true
    uncommon: true
    note: A permanent load at one point, such as the end of a beam, less wind uplift.
  point_load_distance:
    headings: [Point load position, Point load offset, Distance to point load, Concentrated load distance]
    unit: m
    min: 0
    own: true
    uncommon: true
    note: From one end of the wall; where its openings are listed, from the same end as they are.
  hold_down:
    label: Hold-down capacity
    headings: [
      Hold-down force, Hold-down load, Holding down capacity, Holding down force, Holding down (kN), Tie-down capacity,
      Tie-down (kN),
    ]
    unit: kN
    min: 0
    max: 500
    zero_is_blank: true
    uncommon: true
    note: What the connection at each end of the wall can hold down, the lesser of the two. Blank if an end has none.
  corners:
    headings: [Corner ends, Ends at corners]
    choices:
      - [both, both ends]
      - [start, first, first end]
      - [end, far, far end]
      - [none, neither, "no"]
    assume: both
    uncommon: true
    note: Which ends of the wall are corners of the building. It matters only where its openings are listed.

opening:
  opening_width:
    headings: [Width of opening, Opng width]
    unit: m
    min: 0
    own: true
    note: Of one framed opening, from the elevations.
  opening_height:
    headings: [Height of opening, Opening ht, Opening depth, Depth of opening, Opng height]
    unit: m
    min: 0
    own: true
    note: From its sill to its head.
  opening_position:
    headings: [Position of opening, Opening offset, Opening distance, Distance to opening, Distance from corner]
    unit: m
    min: 0
    own: true
    note: From the start of the wall to the opening's near side.
  sill_height:
    headings: [Sill ht, Cill height, Cill ht, Opening sill height]
    unit: m
    min: 0
    own: true
    note: Above the bottom of the panel. It matters only for tall openings under 300 mm apart.

test:
  stud_load:
    headings: [Vertical load per stud, Load per stud, Vertical stud load]
    unit: kN
    min: 0
    max: 100
    own: true
    note: The vertical load on each stud. A series needs a row at 0 kN and a row at 5 kN, and may have more between.
  panels_tested:
    headings: [Panels, Number of panels, No of panels, Number of panels tested, Replicates]
    whole: true
    min: 1
    note: Similar 2.4 m square panels tested to EN 594 under this load. At least three at 0 kN, and three at 5 kN.
  mean_stiffness:
    headings: [Stiffness, Average stiffness, Racking stiffness, Mean racking stiffness]
    unit: kN/mm
    min: 0
    max: 100
    own: true
    note: The panels' mean racking stiffness.
  lowest_maximum_load:
    headings: [Lowest max load, Maximum load, Max load, Minimum maximum load, Fmax, Lowest Fmax, Minimum Fmax]
    unit: kN
    min: 0
    max: 500
    own: true
    note: The maximum racking load of the weakest of the panels.
  material_class:
    headings: [Class of material, Table 8 class]
    choices:
      - [
          sheathing, a, sheet, sheet material, wood based, plywood, osb, chipboard, hardboard, medium board,
          insulation board,
        ]
      - [plasterboard, b, gypsum]
      - [other]
      - [two sheathings, c]
      - [mixed, d, combination, combined]
    note: >
      For Table 8's factor of safety. Sheathing (a board of section 2, other than plasterboard) and two sheathings take
      1.6. Plasterboard, any other board, and a mixed panel with one of those take 2.4.
