title: BS 5268-6.1 timber frame walls of dwellings, racking
edition: BS 5268-6.1:1996
names: [
  BS 5268, BS 5268-6, BS 5268-6.1, "BS 5268:1996", BS 5268 Part 6, BS 5268 Section 6.1, BS 5268 Part 6 Section 6.1,
  "5268",
]

levels:
  - name: plan
    headings: [House plan, Plan code, House type]
  - name: block
    parent: plan
    headings: [Storey, Story, Floor level, Storey level, Storey or block, Block or storey, Storey name, Building block]
  - name: direction
    parent: block
    called: "{block.name}, direction {name}"
    headings: [Dir, Wind direction, Wind dir, Racking direction, Load direction]
    slot: true
  - name: element
    parent: direction
    called: "Wall {name} ({block.name}, direction {direction.name})"
    headings: [
      Wall, Wall name, Wall ID, Wall ref, Wall reference, Wall no, Wall number, Wall mark, Mark, Panel, Panel ID,
      Panel ref, Panel no, Panel mark, Wall panel, Racking wall, Racking panel, Shear wall, Tag,
    ]
    numbered: true
    made_by: [board, length, tested_resistance]
  - name: opening
    parent: element
    called: "Opening {name} in wall {element.name} ({block.name}, direction {direction.name})"
    headings: [Opening mark]
    order_by: opening_position
    made_by: [opening_width, opening_height]
  - name: test
    parent: plan
    called: "Test “{name}”"
    headings: [Test series, Series]
    repeats: true
    made_by: [panels_tested, mean_stiffness, lowest_maximum_load, stud_load]

tables:
  boards:
    title: Table 2
    origin: >
      BS 5268-6.1:1996, from a scanned copy. The scan has lost the perimeter nail spacing of category 1 boards, which is
      taken as 150 mm.
    text: [board]
    choices: {gypsum: ["yes", "no"]}
    unique: [board]
    valid:
      - {require: '.category in [1, 2, 3]', says: "the category must be 1, 2 or 3"}
      - require: given(.gypsum) && .thickness > 0 && .nail_spacing > 0 && .resistance > 0
        says: every figure must be given
      - {require: '.added_by_category_1 >= 0 && .added_by_others >= 0', says: every figure must be given}
  shielding:
    title: Table 1
    origin: BS 5268-6.1:1996, from a scanned copy, whose broken first row is read as 0.45, 0.60 and 0.75.
    choices: {support: [both ends, one end, no returns]}
    unique: [support, storeys_up_to, openings]
    valid: [{require: '.factor > 0', says: the factor must be more than 0}]
  masonry:
    title: Table 6
    origin: BS 5268-6.1:1996, from a scanned copy.
    unique: [tie_density]
    valid: [{require: '.tie_density > 0 && .resistance >= 0', says: every figure must be given}]
  panels-factor:
    title: Table 7
    origin: BS 5268-6.1:1996, from a scanned copy.
    unique: [panels]
    valid: [{require: '.factor > 0', says: the factor must be more than 0}]
  safety-factor:
    title: Table 8
    origin: >
      BS 5268-6.1:1996, from a scanned copy. A mixed panel takes 2.4 on its whole strength, although the table would
      allow 1.6 on the sheathing's part of it.
    choices: {material_class: [sheathing, plasterboard, other, two sheathings, mixed]}
    unique: [material_class]
    valid: [{require: '.factor >= 1', says: the factor must be at least 1}]
  stud-load-factor:
    title: Table 9
    origin: BS 5268-6.1:1996, from a scanned copy.
    unique: [stud_load]
    valid: [{require: '.factor > 0', says: the factor must be more than 0}]

cautions:
  - >-
    BS 5268-6.1 was withdrawn in 2010 in favour of Eurocode 5 with PD 6693-1. This check serves designs that were made
    to it, and is not a basis for new ones.
  - >-
    The figures were read from a scanned copy of the 1996 edition. The working shows each one used. Compare it with your
    own copy; any table can be replaced.

not_covered:
  - Whether the wind load is right for the site. Twisting is reported where walls have positions, but not resisted.
  - The design of each wall's holding down and sliding fixings, and the joints between its panels.
  - How openings are framed (4.9.3), and small unframed openings (4.9.4).
  - The width, grade and strength of studs, and the length and edge distance of nails.
  - Whether masonry, its returns and its ties meet 2.7, 3.2.2 and 4.10.
  - Floor and roof diaphragms.
  - Walls braced by anything but boards, and tests of full-sized walls (4.7.2 c).
  - Anything that is only on the drawings.
