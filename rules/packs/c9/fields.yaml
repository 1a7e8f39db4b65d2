# The other fields come from nzs3604. One that is named again here keeps every key that is not given.
plan:
  soil_class:
    note: If not given, the least favourable class is taken.
  overall_height:
    note: From the lowest ground to the top of the roof. NZS 3604's demand stops at 10 m.
  ground_slope:
    headings: [Slope of ground, Ground gradient]
    type: number
    choices:
      - ["0", flat, level]
      - ["0.01", 1 in 100, "1:100"]
      - ["0.02", 1 in 50, "1:50"]
      - ["0.025", 1 in 40, "1:40"]
      - ["0.0333", 1 in 30, "1:30"]
      - ["0.04", 1 in 25, "1:25"]
      - ["0.05", 1 in 20, "1:20"]
      - ["0.0667", 1 in 15, "1:15"]
      - ["0.0833", 1 in 12, "1:12"]
      - ["0.1", 1 in 10, "1:10"]
      - ["0.1111", 1 in 9, "1:9"]
      - ["0.125", 1 in 8, "1:8"]
      - ["0.1429", 1 in 7, "1:7"]
      - ["0.1667", 1 in 6, "1:6"]
      - ["0.2", 1 in 5, "1:5"]
      - ["0.25", 1 in 4, "1:4"]
      - ["0.3333", 1 in 3, "1:3"]
      - ["0.5", 1 in 2, "1:2"]
    min: 0
    max: 3
    uncommon: true
    note: Rise ÷ run of the natural ground beneath the building.

block:
  building_length: {uncommon: true}
  building_width: {uncommon: true}
  wing_projection: {uncommon: true}
  storeys:
    note: Of the building. This route stops at two.
  ductility:
    headings: [μ, µ, mu, Ductility μ, Ductility µ, Ductility factor, Structural ductility factor]
    min: 1
    max: 6
    assume: 1.25
    note: μ. Give more than 1.25 only for a ductile mechanism that has been identified and justified.
  performance_factor:
    headings: [Sp, Performance factor Sp, Structural performance factor]
    min: 0.1
    max: 1
    assume: 0.5
    note: Sp. C9.4.2 recommends 0.5 for timber. A subfloor takes 0.7 unless its own row says otherwise (C9.4.4.6).
  subfloor_height:
    headings: [Height of subfloor, Subfloor ht, Maximum subfloor height]
    unit: m
    min: 0
    note: At its highest. A subfloor of 0.6 m or less does not govern, and need not be scheduled.

direction:
  earthquake_demand:
    note: >
      NZS 3604's demand, before it is scaled for Ductility and Performance factor; an engineered one is not scaled.
      Leave it blank to use the tables alone.

line:
  external_length:
    rare: true
  line_length:
    note: Limits how much bracing the line can hold.
  diaphragm_width: {rare: true}

element:
  type:
    listed_in: [walls.type, products.type]
    choices:
      - [Foundation wall, concrete foundation wall, reinforced concrete foundation wall, masonry foundation wall,
        perimeter foundation wall, concrete masonry foundation wall, block foundation wall]
      - [Anchor pile, anchored pile, timber anchor pile]
      - [Braced pile, braced pile system, braced pile pair]
      - [Cantilever pile, cantilevered pile, driven cantilever pile, driven cantilevered pile]
      - [Ordinary pile, standard pile, house pile, ordinary timber pile, unbraced pile]
      - [Unbraced, free wall]
      - [let-in, let-in brace, let-in braces, 150 x 25 let-in brace, let-in timber brace, timber let-in brace]
      - [let-in sheet 1, let-in brace with sheet on one face, let-in brace with sheet one side]
      - [let-in sheet 2, let-in brace with sheet on both faces, let-in brace with sheet both sides]
      - [fitted, fitted brace, fitted braces, 90 x 45 fitted brace both ways, cut-between brace]
      - [dogleg, dogleg brace, dog leg brace]
      - [lath 1, lath and plaster on one side, lath and plaster one side, lath and plaster one face, lath and plaster 1 side]
      - [lath 2, lath and plaster on both sides, lath and plaster both sides, lath and plaster both faces,
        lath and plaster two sides, lath and plaster 2 sides]
      - [lath braced, lath and plaster with diagonal braces]
      - [plasterboard 1 300, plasterboard one side fixed at 300 mm, plasterboard one side 300]
      - [plasterboard 1 150, plasterboard one side fixed at 150 mm, plasterboard one side 150]
      - [plasterboard 2 300, plasterboard both sides fixed at 300 mm, plasterboard both sides 300]
      - [plasterboard 2 150, plasterboard both sides fixed at 150 mm, plasterboard both sides 150]
      - [horizontal boards, horizontal board sheathing]
      - [weatherboard, weatherboards, bevel back weatherboard, weatherboard 140 x 20 bevel back, 140 x 20 bevel back weatherboard]
    note: A type from Table C9.2, an NZS 3604 product, or any name together with its own Earthquake rating.
  length:
    note: Needed for a type that is rated per metre. For a brace, the length of the wall that holds it.
  condition:
    headings: [Condition factor, Decay factor, Deterioration factor]
    min: 0
    max: 1
    assume: 1
    note: 1 for sound timber; less for rot, borer or damage (C9.4.4.5).
  earthquake_bu:
    rare: true
    note: For a type that is not listed and has no Earthquake rating. For a listed one, it governs if it is lower.
  earthquake_rating:
    note: For a type that is not listed. For a listed one, it governs if it is lower.
  wall_length: {uncommon: true}

  # Strength from nailing (Appendices C9C and C9E).
  sheathing:
    also_on: [diaphragm]
    headings: [Sheathing type]
    type: text
    choices:
      - [transverse, transverse sheathing, transverse boards, straight, horizontal, horizontal boards]
      - [single diagonal, single diagonal sheathing, diagonal, diagonal boards]
      - [double diagonal, double diagonal sheathing]
      - [panel, panel sheathing, panels, sheet, plywood, ply, plasterboard, fibre cement, particleboard]
    own: true
    uncommon: true
    note: Needed only where the Type does not say.
  nail_strength:
    also_on: [diaphragm]
    headings: [Fn, Probable nail strength, Nail capacity]
    unit: "N"
    min: 10
    max: 5000
    large: true
    uncommon: true
    note: Fn, of one nail. With it, the strength of boards is worked out and not taken from the tables.
  nail_couple:
    label: Nail couple spacing
    also_on: [diaphragm]
    headings: [Nail spacing, Nail couple, Couple spacing, Nail couplet spacing]
    unit: mm
    min: 5
    max: 600
    uncommon: true
    note: s, between the two nails where a board crosses a stud or joist.
  nails_per_board:
    also_on: [diaphragm]
    headings: [Nails per board end, Nails to a board, Number of nails]
    whole: true
    min: 1
    max: 10
    uncommon: true
    note: N, at one end of one diagonal board.
  board_width:
    also_on: [diaphragm]
    headings: [Width of board, Sheathing width]
    unit: mm
    min: 40
    max: 600
    uncommon: true
    note: b. For boards with gaps between them, their centres.
  board_thickness:
    also_on: [diaphragm]
    headings: [Sheathing thickness, Panel thickness, Thickness of board]
    unit: mm
    min: 3
    max: 100
    uncommon: true
    note: t.
  framing_spacing:
    also_on: [diaphragm]
    headings: [Stud spacing, Joist spacing, Rafter spacing, Stud centres, Joist centres, Rafter centres]
    unit: m
    min: 0.2
    max: 5
    uncommon: true
    note: l, between studs, joists or rafters.
  board_friction:
    also_on: [diaphragm]
    headings: [Board edges, Board edge, Edge friction]
    type: number
    choices:
      - ["0", none, gaps]
      - ["74", 25 mm sawn, sawn, 25 mm sawn boards]
      - ["148", 50 mm sawn, 50 mm sawn boards]
      - ["222", tongue and groove, T&G, TG, tongue and groove boards]
    unit: N/m
    min: 0
    max: 222
    assume: 0
    uncommon: true
    note: v′. 74 for 25 mm sawn boards, 148 for 50 mm, and 222 for tongue and groove.
  bending_strength:
    also_on: [diaphragm]
    headings: [Fb, Bending stress]
    unit: MPa
    min: 1
    max: 100
    uncommon: true
    note: Fb, of the boards.
  compression_strength:
    also_on: [diaphragm]
    headings: [Fc, Compression stress, Compressive strength]
    unit: MPa
    min: 1
    max: 100
    uncommon: true
    note: Fc, parallel to the grain.
  chord_area:
    also_on: [diaphragm]
    headings: [End stud area]
    unit: mm²
    min: 500
    max: 200000
    large: true
    uncommon: true
    note: A, the section of one chord or end stud.
  plate_area:
    unit: mm²
    min: 500
    max: 200000
    large: true
    uncommon: true
    note: Ap, the section of one plate.

  # Deflections (Appendices C9D and C9F).
  nail_slip:
    also_on: [diaphragm]
    unit: mm
    min: 0
    max: 20
    uncommon: true
    note: en, under the shear. With it, a deflection is worked out.
  elastic_modulus:
    also_on: [diaphragm]
    headings: [Modulus of elasticity, MoE, Chord modulus]
    unit: MPa
    min: 1000
    max: 30000
    large: true
    uncommon: true
    note: E, of the chords.
  shear_modulus:
    also_on: [diaphragm]
    headings: [Sheathing shear modulus, Modulus of rigidity]
    unit: MPa
    min: 10
    max: 10000
    large: true
    uncommon: true
    note: G, of the sheathing.
  panel_aspect:
    also_on: [diaphragm]
    headings: [Panel aspect ratio, Sheet aspect ratio]
    min: 0
    max: 10
    uncommon: true
    note: a. 2 for 2.4 × 1.2 m sheets that run with the chords, 0.5 across them, and 0 if their edges cannot slip.
  panels_along_chord:
    also_on: [diaphragm]
    headings: [Boards along chord, Sheets along chord]
    min: 0
    max: 2000
    uncommon: true
    note: m, the number of panels or boards along one chord.
  wall_shear:
    unit: kN
    min: 0
    max: 1000
    own: true
    uncommon: true
    note: V, for the deflection. If blank, the wall's probable strength, which is its notional yield.
  base_compression:
    headings: [Compression movement, Downward movement]
    unit: mm
    min: 0
    max: 100
    assume: 0
    uncommon: true
    note: δc, the sinking of the wall's compressed end.
  base_uplift:
    headings: [Tension movement, Upward movement]
    unit: mm
    min: 0
    max: 100
    assume: 0
    uncommon: true
    note: δt, the lifting of the wall's other end.
  base_rotation:
    unit: rad
    min: 0
    max: 0.1
    assume: 0
    uncommon: true
    note: θ, at the foot of the storey.

diaphragm:
  diaphragm_type:
    type: text
    listed_in: [diaphragms.type]
    note: >
      From Table C9.3. A1 and A2 are straight roof sarking, loaded along and across the rafters; B is diagonal sarking;
      C1 and C2 are tongue and groove floors, loaded along and across the joists; E is a blocked plasterboard ceiling.
      +D is for a sheet lining that has been re-nailed.
  depth:
    headings: [Diaphragm depth]
    unit: m
    min: 0
    note: Its length along the support, parallel to the load.
  shear:
    headings: [Diaphragm shear, Support shear, Shear demand, Shear force]
    unit: kN
    min: 0
    max: 10000
    zero_is_blank: true
    note: At its support, under the full earthquake demand. It is not scaled. If blank, it is worked out.
  clear_span:
    label: Span
    headings: [Diaphragm span]
    unit: m
    min: 0.5
    uncommon: true
    note: Between the lines that support it. If blank, it is taken to carry the whole storey.
