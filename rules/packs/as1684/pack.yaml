title: AS 1684.2 residential timber-framed construction, racking
edition: AS 1684.2-2010
names: [AS 1684, AS 1684.2, AS 1684-2010, AS 1684 Part 2, "1684", "1684.2"]

levels:
  - name: plan
    headings: [House plan, Plan code]
  - name: block
    parent: plan
    headings: [Storey or block, Block or storey, Storey name, Building block]
  - name: direction
    parent: block
    called: "{block.name}, direction {name}"
    headings: [Dir, Wind direction, Wind dir, Bracing direction, Racking direction, Load direction]
    slot: true
  - name: face
    parent: direction
    called: "Face {name} ({block.name}, direction {direction.name})"
    headings: [Elevation, Elevation name, Wind face]
    made_by: [area, face_type, pressure, face_length]
  - name: line
    parent: direction
    called: '{("Line " + name) ?? "The bracing"} ({block.name}, direction {direction.name})'
    headings: [Bracing line, Brace line, Braced line, Wall line, Bracing wall line, Grid line, Grid, Grid ref]
    slot: true
    order_by: position
  - name: element
    parent: line
    called: 'Element {name} ({block.name}, direction {direction.name}{(", line " + line.name) ?? ""})'
    headings: [
      Bracing element, Mark, Wall mark, Bracing mark, Brace mark, Panel mark, Panel, Panel ID, Panel no, Wall, Wall ID,
      Wall no, Wall ref, Brace, Brace ID, Brace no, Brace ref, Bracing unit, Tag,
    ]
    numbered: true
    made_by: [type, length, rating]

tables:
  products:
    title: the bracing types
    origin: >
      Table 8.18 and the nominal bracing capacities, from Forest & Wood Products Australia's teaching example, RMIT
      course pages and public tools. No source gave the lengths of types b, c and d, so they take those of type a. A
      type with full_rate_from has half its rate at min_length, rising to the whole at that length.
    text: [type, description, trust]
    choices: {nominal: ["yes", "no"]}
    unique: [type]
    valid:
      - {require: '.kn_per_m >= 0 && .kn_per_m <= 50', says: "kn_per_m must be given, in kN/m, and not be negative"}
      - require: '.min_length >= 0 && .min_length < 20'
        says: min_length must be given, in metres, and not be negative
      - require: '!given(.max_length) || .max_length >= .min_length && .max_length < 100'
        says: max_length must be in metres, and not be less than min_length
      - require: '!given(.full_rate_from) || .full_rate_from > .min_length'
        says: full_rate_from must be more than min_length
    user_list:
      name: type
      required: [type, kn_per_m, min_length]
      defaults: {description: your product, nominal: "no", trust: your own figure}
  flat-pressure:
    title: Table 8.1
    origin: As printed in Forest & Wood Products Australia's teaching example.
    text: [trust]
    choices: {wind_class: [N1, N2, N3, N4]}
    unique: [wind_class]
    valid: [{require: '.pressure > 0', says: the pressure must be more than 0}]
  pressure:
    title: the pressure tables
    origin: >
      Tables 8.2 to 8.5, from a public transcription. 312 of its 1,664 values appear in the teaching example or on a
      published page of the standard, and agree.
    text: [trust]
    choices: {table: ["8.2", "8.3", "8.4", "8.5"], wind_class: [N1, N2, N3, N4]}
    unique: [table, wind_class, building_width, roof_pitch]
    valid:
      - {require: '.pressure > 0 && .building_width > 0 && .roof_pitch >= 0', says: every figure must be given}
  height-factor:
    title: the wall height factors
    origin: Second-hand; not compared with the standard itself.
    unique: [height]
    valid: [{require: '.factor > 0 && .factor <= 1', says: "the factor must be more than 0, and at most 1"}]
  top-fixings:
    title: Table 8.22
    origin: >
      Details (a), (j) and (k), as printed in Forest & Wood Products Australia's teaching example. Four figures that
      the scanned copy has lost or misplaced are left out.
    text: [type]
    choices: {joint_group: [J2, J3, J4, JD4, JD5, JD6]}
    unique: [type, joint_group]
    valid: [{require: '.kn > 0', says: the capacity must be more than 0}]
  plywood:
    title: the plywood thicknesses of Table 8.18 (g)
    origin: As printed in Forest & Wood Products Australia's teaching example.
    choices: {stress_grade: [F8, F11, F14, F27], noggings: ["yes", "no"]}
    unique: [stress_grade, noggings, stud_spacing]
    valid: [{require: '.thickness > 0 && .stud_spacing > 0', says: every figure must be given}]

cautions:
  - >-
    This check is to the 2010 edition. The 2021 edition has different wind pressures and lower capacities for sheet
    bracing. A plan can state its own Pressure and Rating; the greater pressure and the lesser rating govern.
  - >-
    The tables are second-hand: they come from a teaching example and public transcriptions, not from the standard
    itself. The working shows each figure used and how far it can be trusted. Compare it with your own copy of
    AS 1684.2; any table can be replaced.

not_covered:
  - Whether the wind class, and the areas or dimensions of the faces, are right for the site and the drawings.
  - Cyclonic wind classes (AS 1684.3).
  - Whether bracing is spread evenly.
  - How each brace is built, such as its nailing and straps, and the sheet thickness of any type but g.
  - Top fixings other than details (a), (j) and (k) of Table 8.22, unless given in kN, and whether a detail suits the
    way that the trusses run.
  - Whether a specific bottom fixing is strong enough, and tie-down against uplift.
  - Stumps, piers and other subfloor bracing, unless given with a Rating and a Length.
  - Roof bracing, and ceiling and floor diaphragms.
  - Anything that is only on the drawings, unless the verdict says that it was compared.
