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
      Brace label, Bracing no, Bracing ID, Bracing element ID, Bracing element number, Panel no, Panel ID, Wall no,
      Bracing ref, Panel ref, Wall ref]
    numbered: true
    made_by: [type, length, length_or_count, wind_rating, earthquake_rating]
  - name: step
    parent: direction
    called: "Step “{name}” ({block.name}, {direction.name})"
    made_by: [step_position, step_height]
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
    choices: {per: [m, each], hold_downs: ["yes", "no"], graded: ["yes", "no"], two_sided: ["yes", "no"]}
    unique: [type, length_from]
    valid:
      - require: '.wind >= 0 && .earthquake >= 0'
        says: the wind and earthquake ratings must be given, and not be negative
      - require: '.per == "each" || given(.length_from)'
        says: a product rated per metre needs length_from, its shortest rated length
      - require: '!given(.length_from) || .length_from >= 0 && .length_from < 20'
        says: length_from must be in metres, and not be negative
      - require: '!given(.length_to) || .length_to >= .length_from && .length_to < 100'
        says: length_to must be in metres, and not be less than length_from
    user_list:
      name: type
      required: [type, wind, earthquake]
      defaults:
        {maker: maker not stated, edition: your list, per: m, hold_downs: "no", graded: "no", trust: your own figure,
        two_sided: "no"}
      keeps: [maker, per, hold_downs, two_sided]
  thicknesses:
    title: the thicknesses of the products' sheets
    origin: >
      The thicknesses in which each product's sheets are commonly sold, not confirmed against the makers' manuals.
      A product of two different sheets has those of both. One that has no rows here may be named with any thickness.
    text: [type]
    unique: [type, mm]
  wind-demand:
    title: the wind demand tables
    origin: >
      Tables 5.5 to 5.7, from a public transcription (github.com/mattdevlin/hello-world). 11 of its 188 values appear in
      BRANZ and Firth examples, and agree.
    text: [table]
    choices:
      table: ["5.5", "5.6", "5.7"]
      direction: [across, along]
      trust: [confirmed, one source, doubtful]
    unique: [table, height_to_apex, roof_height, direction]
    valid:
      - require: '.bu_per_m > 0 && .height_to_apex > 0 && .roof_height >= 0'
        says: every figure must be given; remove a row that is not known
  earthquake-demand:
    title: the earthquake demand tables
    origin: >
      Tables 5.8 to 5.10, from the same transcription. A cladding column names the heaviest class that its row covers.
      7 of its 237 values, all for light cladding, appear in published examples, and agree.
    text: [table]
    unique: [table, level, roof_weight, cladding, lower_cladding, subfloor_cladding, pitch_up_to]
    choices:
      table: ["5.8", "5.9", "5.10"]
      level: [subfloor, single, lower, upper]
      roof_weight: [light, heavy]
      cladding: [light, medium, heavy]
      lower_cladding: [light, medium, heavy]
      subfloor_cladding: [light, medium, heavy]
      trust: [confirmed, one source, doubtful]
    valid:
      - require: '.bu_per_m2 > 0 && .pitch_up_to > 0'
        says: every figure must be given; remove a row that is not known
  wind-zone:
    title: the wind zone table
    origin: Table 5.4, from the same transcription. 1 of its 32 rows appears in a BRANZ example, and agrees.
    unique: [wind_region, ground_roughness, topographic_class, site_exposure]
    choices:
      wind_region: [A, W]
      ground_roughness: [urban, open]
      topographic_class: [T1, T2, T3, T4]
      site_exposure: [sheltered, exposed]
      wind_zone: [L, M, H, VH, EH, SED]
      in_lee_zone: [L, M, H, VH, EH, SED]
      trust: [confirmed, one source, doubtful]
  topographic-class:
    title: the topographic class table
    origin: Tables 5.2 and 5.3, from the same transcription. 3 of its 10 rows appear in BRANZ examples, and agree.
    unique: [hill_position, gradient_from]
    choices:
      hill_position: [crest, outer]
      topographic_class: [T1, T2, T3, T4]
      trust: [confirmed, one source, doubtful]
  wind-factor:
    title: the wind zone factors
    origin: BRANZ Build bracing supplement.
    unique: [wind_zone]
    choices: {wind_zone: [L, M, H, VH, EH, SED]}
    valid: [{require: '.factor > 0', says: the factor must be more than 0}]
  earthquake-factor:
    title: the earthquake zone and soil factors
    origin: BRANZ Build bracing supplement.
    unique: [earthquake_zone, soil_class]
    choices: {soil_class: [A, B, C, D, E]}
    valid: [{require: '.factor > 0', says: the factor must be more than 0}]
  foundation-wall:
    title: the foundation wall ratings
    origin: Table 5.11, as two public tools give it. That the figures are BU/m by length ÷ height is inferred.
    unique: [length_to_height_over]
  families:
    title: the product families
    origin: Drawn from the product list. A name that holds a stem is of that family, whose highest rating is given.
    text: [stem, type, maker]
    choices: {hold_downs: ["yes", "no"]}
    unique: [stem]
  floor-limits:
    title: the limits of timber floor framing
    origin: >
      Table 10 of BRANZ's report on maximum bracing ratings, taking the lowest figure for each part. Pile uplift is left
      out, as that report does not hold it to be critical.
    text: [part]
    unique: [part]

cautions:
  - >-
    The demand tables are second-hand: they come from a public transcription, not from the standard itself, and only a
    few figures could be confirmed. The working shows each figure used and how far it can be trusted. Compare it with
    your own copy of NZS 3604; any table can be replaced.

not_covered:
  - Fixings, other than top-plate joints, anchors and the floor framing that the plan describes.
  - Test evidence for a rating that the plan gives itself, and the design of engineered elements.
  - Whether details of different bracing systems are mixed.
  - Whether braced walls stand within 200 mm of a line of piles, and where piles stand along their line.
  - How diaphragms and dragon ties are built.
  - Where roof braces stand, and the bracing of girder trusses.
  - The embedment, edge distance and shear strength of slab anchors, and fixings to proprietary joists.
  - Christchurch's earthquake zone, which Building Code clause B1 modifies. The stated zone is used.
  - Anything that is only on the drawings, unless the verdict says that it was compared.
