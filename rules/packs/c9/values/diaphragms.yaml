block:
  storey_shear:
    unit: kN
    note: The greater of the two directions' demands.
    formula: max(map(directions, .scaled_demand)) / 20

diaphragm:
  shear_strength:
    unit: kN/m
    clause: Table C9.3; Appendix C9E
    formula: 'nailed ? nailed_strength / depth : row(tables.diaphragms, {type: diaphragm_type}).kn_per_m'
  share:
    label: Share of the storey's load
    note: By its part of the floor area; the whole, where that is not known.
    formula: min(1, clear_span * depth / floor_area) ?? 1
  worked_shear:
    label: Shear from the storey's demand
    unit: kN
    note: Each of its two supports takes half.
    formula: storey_shear * share / 2
  support_shear:
    label: Shear
    unit: kN
    quiet: true
    formula: either(shear, worked_shear)
  shear_basis:
    formula:
      - {when: given(shear), then: '""'}
      - {when: share < 1, then: '" (half its share of the storey''s demand)"'}
      - otherwise: '" (half the storey''s demand; give its Span or Shear if it carries less)"'
  score:
    unit: "%NBS"
    clause: C9.6.3
    formula: 100 * shear_strength * depth / support_shear
