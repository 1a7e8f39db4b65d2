# Appendices C9C and C9E. The copy that was read garbles these formulas, so they are rebuilt from its legible parts and
# by statics. No second copy has confirmed them.
block:
  is_kind:
    takes: [text]
    formula: (text ?? "") in ["transverse", "single diagonal", "double diagonal", "panel"]
  no_kind:
    takes: [text]
    formula:
      - {when: '!given(text)', then: text}
      - otherwise: missing("“" + text + "” is not transverse, single diagonal, double diagonal or panel")
  by_nail_couples:
    note: In kN. Fn·s·B ÷ (l·b) + B·v′ is in newtons.
    takes: [fn, s, length, l, b, friction]
    formula: (fn * s * length / (l * b) + length * friction) / 1000
  by_board_bending:
    note: In kN. Fb·z·B ÷ (l·b) is in newtons, where z = b²t ÷ 6.
    takes: [fb, t, length, l, b]
    formula: fb * (b ^ 2 * t / 6) * length / (l * b) / 1000

element:
  boarding:
    label: Sheathing
    quiet: true
    formula:
      - {when: is_kind(sheathing), then: sheathing}
      - {when: '!given(type)', then: no_kind(sheathing)}
      - {when: type matches "double.diagonal", then: '"double diagonal"'}
      - {when: 'type matches "single.diagonal|diagonal (board|sheath|sark)"', then: '"single diagonal"'}
      - {when: 'type matches "transverse|horizontal board|match lining|weatherboard"', then: '"transverse"'}
      - {when: 'existing ? wall_row.sheet == "yes" : listed', then: '"panel"'}
      - otherwise: no_kind(sheathing)
  nailed:
    label: Strength from its nailing
    note: Boards with no other rating need their nailing. Panels are never worked out (C9C.4).
    formula:
      - {when: (boarding ?? "panel") == "panel" || listed && !existing, then: false}
      - {when: existing, then: given(nail_strength) && wall_row.per == "m"}
      - otherwise: given(nail_strength) || !given(own_rating) && !given(claimed_bu)
  nail_limit:
    label: Strength of the nails
    unit: kN
    clause: C9C.1 to C9C.3
    formula:
      - when: boarding == "transverse"
        then: by_nail_couples(nail_strength, nail_couple, run, framing_spacing, board_width, board_friction)
      - when: boarding == "single diagonal"
        then: nail_strength * nails_per_board * run / (2 * board_width)
      - otherwise: nail_strength * nails_per_board * run / board_width
  board_limit:
    label: Strength of the boards
    unit: kN
    clause: C9C.1 to C9C.3
    note: For a single diagonal the guideline prints the strength of one board. It is taken over the wall's length.
    formula:
      - when: boarding == "transverse"
        then: by_board_bending(bending_strength, board_thickness, run, framing_spacing, board_width)
      - when: boarding == "single diagonal"
        then: compression_strength * run * board_thickness / 2
      - otherwise: compression_strength * run * board_thickness
  chord_limit:
    label: Strength of the chords
    unit: kN
    clause: C9C.3
    formula: compression_strength * run * chord_area / height / 1000
  plate_limit:
    label: Strength of the plates
    unit: kN
    clause: C9C.3
    formula: compression_strength * plate_area / 1000
  nailed_strength:
    label: Probable strength (by rebuilt formulas, unconfirmed)
    unit: kN
    clause: Appendix C9C
    formula:
      - {when: boarding == "double diagonal", then: 'min(nail_limit, board_limit, chord_limit, plate_limit)'}
      - otherwise: min(nail_limit, board_limit)

diaphragm:
  boarding:
    label: Sheathing
    quiet: true
    formula:
      - {when: is_kind(sheathing), then: sheathing}
      - {when: '!given(diaphragm_type)', then: no_kind(sheathing)}
      - {when: 'diaphragm_type matches "^[AC][12]$|transverse|straight"', then: '"transverse"'}
      - {when: 'diaphragm_type matches "^B$|^(single )?diagonal"', then: '"single diagonal"'}
      - {when: 'diaphragm_type matches "^E$|D$|panel"', then: '"panel"'}
      - otherwise: no_kind(sheathing)
  in_table:
    label: In Table C9.3
    formula: 'len(rows(tables.diaphragms, {type: diaphragm_type ?? ""})) > 0'
  nailed:
    label: Strength from its nailing
    formula: (boarding ?? "panel") in ["transverse", "single diagonal"] && (given(nail_strength) || !in_table)
  nail_limit:
    label: Strength of the nails
    unit: kN
    clause: C9E.1, C9E.2
    note: At one support. The guideline calls N the total of nails, which would count the boards twice.
    formula:
      - when: boarding == "transverse"
        then: by_nail_couples(nail_strength, nail_couple, depth, framing_spacing, board_width, board_friction)
      - otherwise: nail_strength * nails_per_board * depth / board_width
  board_limit:
    label: Strength of the boards
    unit: kN
    clause: C9E.1, C9E.2
    formula:
      - when: boarding == "transverse"
        then: by_board_bending(bending_strength, board_thickness, depth, framing_spacing, board_width)
      - otherwise: compression_strength * depth * board_thickness
  nailed_strength:
    label: Probable strength (by rebuilt formulas, unconfirmed)
    unit: kN
    clause: Appendix C9E
    formula: min(nail_limit, board_limit)
