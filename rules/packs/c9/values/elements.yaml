element:
  wall_rows:
    formula: 'rows(tables.walls, {type: type ?? ""})'
  existing:
    label: In Table C9.2
    formula: len(wall_rows) > 0
  wall_row:
    formula: 'existing ? first(wall_rows) : nil'
  per_metre:
    label: Rated per metre
    formula: 'existing ? wall_row.per == "m" : wall'
  aspect_ratio:
    clause: C9.6.2.3
    formula: height / run
  aspect_factor:
    clause: C9.6.2.3
    note: From 1 at a ratio of 2 down to nothing at 3.5.
    formula: 'run == 0 || aspect_ratio >= 3.5 ? 0 : aspect_ratio <= 2 ? 1 : (3.5 - aspect_ratio) / (3.5 - 2)'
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
    formula: >
      too_short ? 0 :
      per_metre ? wall_row.kn * run * sheet_factor * aspect_factor : wall_row.kn * sheet_factor
  probable_capacity:
    unit: BU
    note: A product that is not in Table C9.2 earns what NZS 3604 gives it for earthquake, on its published ratings.
    formula: 'existing ? 20 * strength * number * condition * angle_factor : stepped_capacity * condition'
  near_names:
    formula: >
      existing || listed || foundation_wall || !given(type) ? "" :
      " or Table C9.2" + ((" (did you mean " + (nearest(tables.walls, "type", type) ?? nearest(tables.products, "type", type)) + "?)") ?? "")
  self_rated:
    label: Rated by the plan itself
    formula: '!existing && !listed && !foundation_wall && (given(own_rating) || given(claimed_bu))'
  strength_source:
    formula: >
      existing ? "Table C9.2 (" + source(wall_row) + ")" :
      listed || foundation_wall ? listed_source :
      self_rated ? "the plan's own figure" : "not known"
