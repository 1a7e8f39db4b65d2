# Appendices C9D and C9F, rebuilt as the formulas in nailing.yaml are. They work in newtons and millimetres.
element:
  deflecting_shear:
    label: Shear on the wall
    unit: kN
    note: As stated, or else the wall's strength, which gives the deflection at its notional yield.
    formula: wall_shear ?? (sound_capacity / (20 * number * angle_factor))
  from_supports:
    label: Deflection from the supports
    unit: mm
    formula: (base_compression + base_uplift) * height / run
  from_shear:
    label: Deflection from shear
    unit: mm
    formula: 'boarding == "transverse" ? 0 : 1000 * deflecting_shear * height / (shear_modulus * run * board_thickness)'
  from_slip:
    label: Deflection from nail slip
    unit: mm
    formula:
      - {when: boarding == "transverse", then: 2 * 1000 * height * nail_slip / nail_couple}
      - {when: boarding == "single diagonal", then: '2 * sqrt(2) * nail_slip * max(1, height / run)'}
      - {when: boarding == "double diagonal", then: 'sqrt(2) * nail_slip * max(1, height / run)'}
      - otherwise: 2 * (1 + panel_aspect) * panels_along_chord * nail_slip
  from_bending:
    label: Deflection from bending
    unit: mm
    formula:
      - {when: boarding == "transverse", then: 0}
      - otherwise: >
          2 * 1000 * deflecting_shear * (1000 * height) ^ 3 / (3 * elastic_modulus * chord_area * (1000 * run) ^ 2)
  deflection:
    unit: mm
    clause: Appendix C9D
    formula:
      - {when: '!given(nail_slip)', then: nil}
      - otherwise: from_supports + from_shear + from_slip + from_bending + 1000 * height * base_rotation

diaphragm:
  load:
    label: Load on the diaphragm
    unit: "N"
    note: W, which its two supports share.
    formula: 2 * 1000 * support_shear
  from_bending:
    label: Deflection from bending
    unit: mm
    formula: 5 * load * (1000 * clear_span) ^ 3 / (192 * elastic_modulus * chord_area * (1000 * depth) ^ 2)
  from_shear:
    label: Deflection from shear
    unit: mm
    formula:
      - {when: boarding == "panel", then: load * clear_span / (8 * shear_modulus * depth * board_thickness)}
      - otherwise: load * clear_span / (4 * elastic_modulus * depth * board_thickness)
  from_slip:
    label: Deflection from nail slip
    unit: mm
    formula: (1 + panel_aspect) * panels_along_chord * nail_slip / 2
  deflection:
    unit: mm
    clause: Appendix C9F
    formula:
      - {when: '!given(nail_slip)', then: nil}
      - {when: boarding == "transverse", then: 1000 * clear_span * nail_slip / (2 * nail_couple)}
      - {when: boarding == "double diagonal", then: missing("Appendix C9F has no formula for double diagonal boards")}
      - otherwise: from_bending + from_shear + from_slip
