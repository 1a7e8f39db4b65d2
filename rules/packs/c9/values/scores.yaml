block:
  low_floor:
    label: Subfloor height is 0.6 m or less
    clause: C9.4.4.6
    formula: (subfloor_height <= 0.6) ?? false
  low_subfloor:
    label: Subfloor that does not govern
    clause: C9.4.4.6
    formula: storey == "subfloor" && low_floor
  over_low_floor:
    note: An upper storey stands over the lower storey's subfloor.
    formula: low_floor || storey == "upper" && !given(subfloor_height) && any(blocks, .storey == "lower" && .low_floor)

direction:
  score:
    unit: "%NBS"
    clause: C9.4.2
    formula: 100 * capacity / scaled_demand

diaphragm:
  shear_strength:
    unit: kN/m
    clause: Table C9.3
    formula: 'row(tables.diaphragms, {type: diaphragm_type}).kn_per_m'
  score:
    unit: "%NBS"
    clause: C9.6.3
    formula: 100 * shear_strength * depth / shear

plan:
  needs_subfloor:
    label: Some storey stands on a subfloor that may be over 0.6 m high
    formula: any(blocks, .suspended && !.over_low_floor)
  weakest_direction:
    formula: least(filter(directions, given(.score) && !.low_subfloor), "score")
  weakest_diaphragm:
    formula: least(filter(diaphragms, given(.score)), "score")
  lowest_score:
    unit: "%NBS"
    formula: min(known(weakest_direction.score, weakest_diaphragm.score))
  building_score:
    label: Screening score
    unit: "%NBS"
    note: The lowest score of a direction or a diaphragm, rounded down so that it never seems to reach a threshold that it misses.
    formula: floor(lowest_score * 10) / 10
  governed_by:
    formula: >
      (weakest_direction.score == lowest_score) ?? false ?
      "the bracing of " + weakest_direction.block + ", " + weakest_direction :
      "the diaphragm “" + weakest_diaphragm + "” of " + weakest_diaphragm.block
  fully_scored:
    label: Every part could be scored by this route
    formula: >
      len(blocks) > 0 && all(blocks, (.storeys ?? 1) <= 2 && (.low_subfloor || .has_across && .has_along)) &&
      !any(directions, !.low_subfloor && !(given(.score) && .distributed)) && !any(diaphragms, !given(.score)) &&
      has_lower == has_upper && (has_walls || !has_subfloor) && (has_subfloor || !needs_subfloor)
