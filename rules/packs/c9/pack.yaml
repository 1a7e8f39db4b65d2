title: Seismic assessment of existing timber buildings, screening score
edition: Seismic Assessment Guidelines, section C9 (July 2017)
names: [Section C9, "C9:2017", C9 July 2017, Seismic assessment C9, NZSEE C9, MBIE C9]

uses: nzs3604
only_case: earthquake
borrows: [
  all-levels, both-directions, levels-agree, blocks-agree, design-loads, chimney, projecting-deck, part-basement,
  dimensions-agree, line-extent, spacing-agrees, line-fits, element-fits, product-place, counted-twice,
  rating-credible, engineered-element, demand-stated, demand-credible,
]

levels:
  - name: diaphragm
    parent: block
    called: "Diaphragm “{name}” ({block.name})"
    made_by: [diaphragm_type, depth, shear, clear_span]

tables:
  walls:
    title: Table C9.2
    origin: >
      The Seismic Assessment of Existing Buildings, section C9 (July 2017), Table C9.2. Two columns are this project's
      reading: which types count as sheet bracing, and the 2.4 m of wall that a brace at 45° needs.
    text: [type, description]
    choices: {per: [m, each], sheet: ["yes", "no"]}
    unique: [type]
    valid:
      - require: .kn >= 0 && given(.type) && given(.per) && given(.sheet)
        says: type, per, kn and sheet must be given, and kn not be negative
  diaphragms:
    title: Table C9.3
    origin: The same section, Table C9.3. The rows ending in +D have its item D, 1.5 kN/m, added.
    text: [type, description, renailed_type]
    unique: [type]
    valid:
      - require: .kn_per_m >= 0 && given(.type)
        says: type and kn_per_m must be given, and kn_per_m not be negative

cautions:
  - >-
    This is a screening score, not an engineer's assessment, and it does not decide whether a building is
    earthquake-prone in law.
  - >-
    C9.4.2 says to scale NZS 3604's demand for ductility and Sp, but gives no formula. The one used here is this
    project's own derivation, from NZS 1170.5 (5.2.1.1) at a period of 0.4 s. The working shows it.
  - >-
    NZS 3604's earthquake demand tables are second-hand here: they come from a public transcription, and only a few
    figures could be confirmed. The working shows each figure used; any table can be replaced.

not_covered:
  - The displacement-based route (C9.4.3), which is needed where elements differ much in how far they can deform.
  - Whether a deflection is acceptable. The guideline sets no limit.
  - Chords and plates under combined bending and axial load (C9C.2, C9E.2), openings, and walls' hold-downs.
  - Portals, trusses and connections.
  - Irregular layouts, torsion of a subfloor, geotechnical hazards and stairs (C9.4.4).
  - The calculation of a stated Shear or an engineered demand, beyond whether its size is likely.
  - Wind, roof bracing, and steps in floors and ceilings.
