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
  storeys_scored:
    note: A block that states two storeys is scored only as the lower or the upper of them.
    formula: (storeys ?? 1) == 1 || storeys == 2 && (has_lower || len(wall_storeys) > 1 && storey != "single")
  directions_scored:
    formula: has_across && has_along && all(directions, given(.score) && .distributed)
  scored:
    formula: storeys_scored && (low_subfloor || directions_scored)

direction:
  score:
    unit: "%NBS"
    clause: C9.4.2
    formula: 100 * capacity / scaled_demand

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
    note: The lowest score of a direction or a diaphragm, rounded down so that it never seems to reach a threshold.
    formula: floor(lowest_score * 10) / 10
  governed_by:
    formula:
      - when: (weakest_direction.score == lowest_score) ?? false
        then: '"the bracing of " + weakest_direction.block + ", " + weakest_direction'
      - otherwise: '"the diaphragm “" + weakest_diaphragm + "” of " + weakest_diaphragm.block'
  levels_complete:
    formula: has_lower == has_upper && (has_walls || !has_subfloor) && (has_subfloor || !needs_subfloor)
  fully_scored:
    label: Every part could be scored by this route
    formula: len(blocks) > 0 && levels_complete && all(blocks, .scored) && !any(diaphragms, !given(.score))
