direction:
  sheathing_resistance:
    label: Category 1 and 2 resistance
    unit: kN
    formula: using(name, sum(elements, .sheathing_resistance))
  has_plasterboard:
    formula: any(elements, .has_plasterboard)
  plasterboard_resistance:
    unit: kN
    formula: sum(elements, .plasterboard_resistance)
  plasterboard_allowance:
    label: Most that plasterboard may add
    unit: kN
    clause: 4.7.4.1
    formula: 0.5 * sheathing_resistance
  plasterboard_credited:
    unit: kN
    formula: 'has_plasterboard ? min(plasterboard_resistance, plasterboard_allowance) : 0'
  masonry_credited:
    unit: kN
    clause: "4.10"
    formula: 'any(elements, .has_masonry) ? sum(elements, .masonry_resistance) : 0'
  resistance:
    label: Racking resistance
    unit: kN
    clause: "4.7"
    formula: sheathing_resistance + plasterboard_credited + masonry_credited

  masonry_clad:
    formula: (masonry_support ?? "none") != "none"
  shielded:
    label: Shielded by masonry
    note: Without Storeys or Masonry openings, or beyond Table 1, no shielding is taken.
    formula: masonry_clad && given(storeys) && given(masonry_openings) && storeys <= 4 && masonry_openings <= 70
  k100:
    label: K100 (masonry shielding)
    clause: Table 1
    note: A spreadsheet holds 20% as 0.2, which would earn nearly the whole reduction, so a figure under 1 is queried.
    formula: >
      !shielded ? 1 :
      masonry_openings > 0 && masonry_openings < 1 ?
        missing("Masonry openings is " + masonry_openings + ", which may be a fraction and not a percentage; write 20 for 20%") :
      interpolate(next_up(rows(tables.shielding, {support: masonry_support}), "storeys_up_to", storeys), "factor", {openings: masonry_openings})
  design_load:
    unit: kN
    clause: 3.2.3
    formula: wind_load * k100

  gives_overturning:
    formula: given(overturning_moment) || given(restoring_moment)
  gives_sliding:
    formula: given(sliding_force) || given(sliding_resistance)

block:
  direction_count:
    label: Number of directions
    quiet: true
    formula: count(directions, given(.name))
