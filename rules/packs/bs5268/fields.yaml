plan:
  storeys:
    headings: [Number of storeys, No of storeys, Stories, Storey count]
    whole: true
    min: 1
    note: Of the whole dwelling. The standard covers up to four.

direction:
  wind_load:
    headings: [Racking load, Racking force, Wind force, Total wind load, External wind load]
    unit: kN
    min: 0
    max: 999
    zero_is_blank: true
    note: The racking load on this storey, with that from the storeys above, before any reduction for masonry cladding.
  masonry_support:
    headings: [Masonry returns, Masonry end support, Cladding support]
    choices:
      - [both ends, both, two ends, returns at both ends, returns both ends]
      - [one end, one, return at one end, return one end]
      - [no returns, no return, without returns, neither end, unsupported]
      - [none, no masonry, "no", nil]
    note: >
      Of the masonry cladding that faces the wind (Table 1). Both ends: returns or buttresses of at least 550 mm (950 mm
      for four storeys), at most 9 m apart. One end: one such return, on a wall at most 4.5 m long. No returns: any other
      masonry. None, or blank: no shielding is taken.
  masonry_openings:
    headings: [Masonry opening, Masonry openings percentage, Percentage openings, Percentage of openings, Openings in masonry]
    unit: "%"
    min: 0
    max: 100
    note: The share of the loaded wall, up to the eaves, that is openings. Write 20 for 20%.
  overturning_moment:
    headings: [Overturning]
    unit: kNm
    min: 0
    large: true
    zero_is_blank: true
    note: From wind, uplift included. It is used as given, with no reduction for masonry.
  restoring_moment:
    headings: [Restoring, Resisting moment, Stabilising moment, Overturning resistance]
    unit: kNm
    min: 0
    large: true
    note: From dead load alone.
  sliding_force:
    headings: [Sliding load]
    unit: kN
    min: 0
    large: true
    zero_is_blank: true
    note: From wind. It is used as given, with no reduction for masonry.
  sliding_resistance:
    headings: [Resistance to sliding, Sliding capacity]
    unit: kN
    min: 0
    large: true
    note: With dead load alone.

element:
  board:
    type: text
    headings: [Primary board, First board, Board type, Board material, Primary board material, Sheathing, Sheathing type]
    listed_in: [boards.board]
    choices:
      - [plywood, ply]
      - [medium board, medium fibreboard]
      - [chipboard, wood chipboard]
      - [hardboard, tempered hardboard]
      - [osb, osb/3, osb/4, osb f2, oriented strand board]
      - [insulation board, bitumen impregnated insulation board, bitumen board, impregnated softboard, softboard]
      - [separating wall, separating, party wall]
      - [plasterboard, gypsum plasterboard, gypsum board, gypsum]
    note: >
      The main board: the sheathing, where the wall has any. A separating wall is 30 mm of plasterboard in two or more
      layers. Any other board needs a Tested resistance or a Test.
  second_board:
    type: text
    headings: [Secondary board, 2nd board, Board 2, Second board type, Secondary board material, Lining]
    listed_in: [boards.board]
    choices:
      - [plywood, ply]
      - [medium board, medium fibreboard]
      - [chipboard, wood chipboard]
      - [hardboard, tempered hardboard]
      - [osb, osb/3, osb/4, osb f2, oriented strand board]
      - [insulation board, bitumen impregnated insulation board, bitumen board, impregnated softboard, softboard]
      - [separating wall, separating, party wall]
      - [plasterboard, gypsum plasterboard, gypsum board, gypsum]
      - [none, "no", nil]
    note: A lining or second sheathing. Only one counts, however many layers there are. Leave it blank if a test included it.
  length:
    headings: [Len, Wall length, Length of wall, Element length, Panel length]
    unit: m
    min: 0
    own: true
    note: With its openings. For an internal wall, list each plain length between doors as a wall of its own.
  height:
    headings: [Ht, Wall height, Panel height, Element height]
    unit: m
    min: 0.1
    max: 20
    assume: 2.4
    note: Of the panel, from 2.1 to 2.7 m.
  opening_area:
    headings: [Area of openings, Openings area, Area of opening, Total opening area]
    unit: m²
    min: 0
    max: 999
    own: true
    assume: 0
    note: Of all the framed openings in the wall.
  vertical_load:
    headings: [Dead load, Vertical UDL, UDL]
    unit: kN/m
    min: -500
    max: 500
    assume: 0
    note: Permanent load on the wall, less wind uplift. It counts from 0 to 10.5 kN/m.
  thickness:
    headings: [Board thickness, Sheathing thickness, Primary thickness, Primary board thickness]
    unit: mm
    min: 1
    max: 100
    note: Of Board. Table 2's if not given.
  nail_diameter:
    headings: [Nail dia, Nail diam, Nail size]
    unit: mm
    min: 0.5
    max: 20
    note: Of Board's nails, from 2.25 to 3.75 mm. Table 2's if not given.
  nail_spacing:
    headings: [Nail centres, Nail centers, Perimeter nail spacing, Perimeter spacing]
    unit: mm
    min: 5
    max: 2000
    note: Of Board's nails, on the perimeter, from 50 to 300 mm. Table 2's if not given. Plasterboard counts only up to 150 mm.
  second_thickness:
    headings: [Second board thickness, Secondary thickness, Secondary board thickness, 2nd thickness, Lining thickness]
    unit: mm
    min: 1
    max: 100
    note: Of Second board. Table 2's if not given.
  second_nail_diameter:
    headings: [Second board nail diameter, Secondary nail diameter, Lining nail diameter]
    unit: mm
    min: 0.5
    max: 20
    note: Of Second board's nails. Table 2's if not given.
  second_nail_spacing:
    headings: [Second board nail spacing, Secondary nail spacing, Lining nail spacing]
    unit: mm
    min: 5
    max: 2000
    note: Of Second board's nails, on the perimeter. Table 2's if not given.
  stud_depth:
    headings: [Depth of studs, Depth of stud]
    unit: mm
    min: 10
    max: 600
    note: At least 72 mm. An internal wall that is not a separating wall may have 63 mm, and then loses 15%.
  stud_spacing:
    headings: [Stud centres, Stud centers, Stud crs]
    unit: mm
    min: 50
    max: 5000
    note: At most 610 mm.
  internal:
    headings: [Internal wall, Is internal]
    type: flag
    choices: [["yes", internal, int, x], ["no", external, ext]]
    assume: "no"
    note: Yes for a wall inside the dwelling.
  extra_bracing:
    headings: [Additional bracing]
    type: flag
    choices: [["yes", x]]
    note: >
      For a separating wall of plasterboard alone (4.7.5): yes if each leaf has two diagonal braces, 1.2 m of category 1
      sheathing, or a layer of moisture-resisting plasterboard.
  masonry_length:
    headings: [Length of masonry, Brickwork length]
    unit: m
    min: 0
    own: true
    note: The total of the pieces of masonry cladding on this wall that are storey height (2.4 m or more) and at least 600 mm wide.
  tie_density:
    headings: [Wall tie density, Ties, Ties per m², Ties per m2, Tie density (ties/m²), Tie density (ties/m2), Tie density (ties per m²), Tie density (ties per m2)]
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
    note: The name of a test series in this plan, to derive the tested resistance from. With Tested resistance too, the lesser governs.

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
      - [sheathing, a, sheet, sheet material, wood based, plywood, osb, chipboard, hardboard, medium board, insulation board]
      - [plasterboard, b, gypsum]
      - [other]
      - [two sheathings, c]
      - [mixed, d, combination, combined]
    note: >
      For Table 8's factor of safety. Sheathing (a board of section 2, other than plasterboard) and two sheathings take
      1.6. Plasterboard, any other board, and a mixed panel with one of those take 2.4.
