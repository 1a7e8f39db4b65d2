title: NZS 3604 timber-framed buildings, bracing
edition: NZS 3604:2011
names: [NZS 3604, "3604", "3604:2011"]
default: true
cases: [wind, earthquake]

levels:
  - name: plan
    headings: [House plan, Plan code]
  - name: block
    parent: plan
    headings: [Storey or block, Block or storey, Storey name, Building block]
  - name: direction
    parent: block
    called: "{block.name}, {name}"
    headings: [Dir, Bracing direction, Brace direction, Orientation, Along or across, Across or along, Along/across,
      Across/along]
    choices:
      - [across, across the ridge, across ridge, transverse, across building, across the building]
      - [along, along the ridge, along ridge, longitudinal, along building, along the building]
    slot: true
  - name: line
    parent: direction
    headings: [Bracing line, Brace line, Wall or bracing line, Wall line, Grid line, Grid, Bracing line label,
      Bracing line no, Bracing line ID, Brace line no, Line mark, Grid ref]
    slot: true
    in_child_name: '^([A-Za-z]{1,2})[-–_./ ]?\d+[a-z]?$'
    order_by: position
    merge_within: 1
  - name: element
    parent: line
    headings: [Bracing element, Bracing element identification, Bracing element no, Element identification,
      Mark, Wall mark, Bracing mark, Panel, Wall, Wall ID, Brace, Brace ID, Tag, Brace no, Brace number, Brace ref,
      Brace label, Bracing no, Bracing ID, Bracing element ID, Bracing element number, Panel no, Panel ID, Wall no]
    numbered: true
    made_by: [type, length, length_or_count, wind_rating, earthquake_rating]
  - name: roof
    parent: plan
    called: "Roof “{name}”"
    made_by: [roof_area, ridge_lines, roof_braces]

tables:
  products:
    title: the product list
    origin: >
      GIB EzyBrace supplement (2016), GIB Weatherline (March 2021), James Hardie HomeRAB and RAB manual (August 2024),
      NZS 3604 Table 5.11 for piles, and BRANZ study report SR305 for older linings, whose tested length is taken as
      the minimum. Rows marked "one source" come from third-party tools.
    text: [type, maker, edition, trust]
    choices: {per: [m, each], hold_downs: ["yes", "no"], graded: ["yes", "no"]}
    unique: [type, length_from]
    valid:
      - {require: '.wind >= 0 && .earthquake >= 0', says: "the wind and earthquake ratings must be given, and not be negative"}
      - {require: '.per == "each" || given(.length_from)', says: "a product rated per metre needs length_from, its shortest rated length"}
      - {require: '!given(.length_from) || .length_from >= 0 && .length_from < 20', says: "length_from must be in metres, and not be negative"}
      - {require: '!given(.length_to) || .length_to >= .length_from && .length_to < 100', says: "length_to must be in metres, and not be less than length_from"}
    user_list:
      name: type
      required: [type, wind, earthquake]
      defaults: {maker: maker not stated, edition: your list, per: m, hold_downs: "no", graded: "no", trust: your own figure}
      keeps: [maker, per, hold_downs]
  wind-demand:
    title: the wind demand tables
    origin: >
      Tables 5.5 to 5.7, from a public transcription (github.com/mattdevlin/hello-world). 11 of its 188 values appear in
      BRANZ and Firth examples, and agree.
    text: [table]
    choices: {direction: [across, along], trust: [confirmed, one source, doubtful]}
    unique: [table, height_to_apex, roof_height, direction]
    valid:
      - {require: '.bu_per_m > 0 && .height_to_apex > 0 && .roof_height >= 0', says: every figure must be given; remove a row that is not known}
  earthquake-demand:
    title: the earthquake demand tables
    origin: >
      Tables 5.8 to 5.10, from the same transcription. A cladding column names the heaviest class that its row covers.
      7 of its 237 values, all for light cladding, appear in published examples, and agree.
    text: [table]
    choices:
      level: [subfloor, single, lower, upper]
      roof_weight: [light, heavy]
      cladding: [light, medium, heavy]
      lower_cladding: [light, medium, heavy]
      subfloor_cladding: [light, medium, heavy]
      trust: [confirmed, one source, doubtful]
    valid:
      - {require: '.bu_per_m2 > 0 && .pitch_up_to > 0', says: every figure must be given; remove a row that is not known}
  wind-zone:
    title: the wind zone table
    origin: Table 5.4, from the same transcription. 1 of its 32 rows appears in a BRANZ example, and agrees.
    choices: {wind_zone: [L, M, H, VH, EH, SED], in_lee_zone: [L, M, H, VH, EH, SED], trust: [confirmed, one source, doubtful]}
  topographic-class:
    title: the topographic class table
    origin: Tables 5.2 and 5.3, from the same transcription. 3 of its 10 rows appear in BRANZ examples, and agree.
    choices: {topographic_class: [T1, T2, T3, T4], trust: [confirmed, one source, doubtful]}
  wind-factor:
    title: the wind zone factors
    origin: BRANZ Build bracing supplement.
    unique: [wind_zone]
    valid: [{require: '.factor > 0', says: the factor must be more than 0}]
  earthquake-factor:
    title: the earthquake zone and soil factors
    origin: BRANZ Build bracing supplement.
    unique: [earthquake_zone, soil_class]
    valid: [{require: '.factor > 0', says: the factor must be more than 0}]
  foundation-wall:
    title: the foundation wall ratings
    origin: Table 5.11, as two public tools give it. That the figures are BU/m by length ÷ height is inferred.

cautions:
  - >-
    The demand tables are second-hand: they come from a public transcription, not from the standard itself, and only a
    few figures could be confirmed. The working shows each figure used and how far it can be trusted. Compare it with
    your own copy of NZS 3604; any table can be replaced.

not_covered:
  - Steps in floors and ceilings.
  - Top-plate joints, and fixings.
  - Whether piles are placed symmetrically.
  - How diaphragms and dragon ties are built.
  - Part basements, unless scheduled as two blocks.
  - Anything that is only on the drawings.
