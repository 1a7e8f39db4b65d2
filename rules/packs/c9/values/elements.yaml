element:
  wall_rows:
    formula: 'rows(tables.walls, {type: type ?? ""})'
  existing:
    label: In Table C9.2
    formula: len(wall_rows) > 0
  tabulated:
    label: Has a published rating
    formula: listed || existing
  wall_row:
    formula: 'existing ? first(wall_rows) : nil'
  self_rated:
    label: Rated by the plan itself
    formula: '!tabulated && !foundation_wall && !nailed && (given(own_rating) || given(claimed_bu))'
  per_metre:
    label: Rated per metre
    formula: 'existing ? wall_row.per == "m" : wall || nailed'
  aspect_ratio:
    clause: C9.6.2.3
    formula: height / run
  aspect_factor:
    clause: C9.6.2.3
    note: From 1 at a ratio of 2 down to nothing at 3.5.
    formula:
      - {when: run == 0 || aspect_ratio >= 3.5, then: 0}
      - {when: aspect_ratio <= 2, then: 1}
      - otherwise: (3.5 - aspect_ratio) / (3.5 - 2)
  narrowing:
    lazy: true
    formula:
      - {when: aspect_ratio <= 2 || too_short, then: '""'}
      - {when: listed && !existing, then: '", and is not reduced, since its rating is for its own length"'}
      - otherwise: '", so it earns " + round(100 * aspect_factor) + "% of its strength"'
  sheet_factor:
    label: Height factor
    clause: C9.6.2.3
    note: Only sheet bracing loses strength with height.
    formula: 'wall_row.sheet == "yes" ? min(1, 2.4 / height) : 1'
  too_short:
    label: Shorter than its rated length
    formula: '(existing ? run < wall_row.length_from : run < shortest) ?? false'
  strength:
    label: Probable strength
    unit: kN
    clause: Table C9.2
    formula:
      - {when: too_short, then: 0}
      - {when: per_metre, then: wall_row.kn * run * sheet_factor * aspect_factor}
      - otherwise: wall_row.kn * sheet_factor
  sound_capacity:
    label: Capacity when sound
    unit: BU
    note: A product that is not in Table C9.2 earns what NZS 3604 gives it for earthquake, on its published ratings.
    formula:
      - {when: earns_nothing, then: 0}
      - {when: nailed, then: 20 * nailed_strength * aspect_factor * number * angle_factor}
      - {when: existing, then: 20 * strength * number * angle_factor}
      - {when: self_rated && wall, then: stepped_capacity * aspect_factor}
      - otherwise: stepped_capacity
  listed_rating:
    note: In BU/m, or in BU for an item.
    formula:
      - {when: nailed, then: 20 * nailed_strength / run}
      - {when: existing, then: 20 * wall_row.kn}
      - {when: listed && wall, then: 'min(stepped_rating, cap)'}
      - otherwise: stepped_rating ?? foundation_rating
  derating:
    label: Stated ÷ listed rating
    note: A stated rating governs where it is the lower.
    formula: min(1, own_rating / listed_rating) ?? 1
  claim_governs:
    label: The claimed BU are lower
    note: By more than rounding would explain.
    formula: '!self_rated && ((claimed_bu < 0.95 * sound_capacity * derating * condition) ?? false)'
  probable_capacity:
    unit: BU
    formula:
      - {when: claim_governs, then: claimed_bu}
      - {when: derating < 1, then: sound_capacity * derating * condition}
      - otherwise: sound_capacity * condition
  earned_for_earthquake:
    unit: BU
    lazy: true
    note: A low claim governs here, so it casts no doubt on the length.
    formula: 'self_rated ? sound_capacity / number : nil'
  near_name:
    lazy: true
    formula: nearest(tables.walls, "type", type) ?? nearest(tables.products, "type", type)
  near_names:
    lazy: true
    formula:
      - {when: tabulated || foundation_wall || !given(type), then: '""'}
      - otherwise: '" or Table C9.2" + ((" (did you mean " + near_name + "?)") ?? "")'
  strength_source:
    formula:
      - {when: nailed, then: '"its nailing (Appendix C9C, unconfirmed)"'}
      - {when: existing, then: '"Table C9.2 (" + source(wall_row) + ")"'}
      - {when: specific_design, then: '"the engineer''s design"'}
      - {when: listed || foundation_wall, then: listed_source}
      - {when: self_rated, then: '"the plan''s own figure"'}
      - otherwise: '"not known"'
