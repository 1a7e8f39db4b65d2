# Section 6 of BRANZ's report on maximum bracing ratings (Phase I): equations 1 and 2.
element:
  rating_for_wind:
    unit: BU/m
    lazy: true
    formula: for_case("wind", rating)
  rating_for_earthquake:
    unit: BU/m
    lazy: true
    formula: for_case("earthquake", rating)
  credited_rating:
    unit: BU/m
    note: The greater of the two cases, held to the cap.
    formula: 'wall ? min(max(rating_for_wind, rating_for_earthquake), cap) : nil'
  racking_load:
    unit: BU/m
    formula: credited_rating * height_factor
  lever_arm:
    unit: m
    note: A bolt into concrete stands 0.15 m in from the wall's end; a strap to timber, at the end.
    formula:
      - {when: floor_kind == "timber", then: run}
      - {when: run > 0.15, then: run - 0.15}
      - otherwise: missing("the wall is too short to hold an anchor")
  self_weight:
    unit: kN
    formula: 0.4 * run * height
  overturning:
    label: Overturning force at the wall's end
    unit: kN
    formula: racking_load * height / 20
  uplift:
    unit: kN
    formula: 'wall ? max(0, run / lever_arm * (overturning - end_restraint - self_weight / 2 - axial_load)) : nil'
  reaction:
    label: Downward reaction
    unit: kN
    note: It is negative where the end restraint alone holds the wall.
    formula: 'wall ? overturning - end_restraint + self_weight / 2 + uplift * (run - lever_arm) / run : nil'
  top_plate_needed:
    label: Top plate joint needed
    unit: kN
    clause: 8.7.3.3
    note: 3 kN for an element of up to 100 BU, and 6 kN for a stronger one.
    formula:
      - {when: under_floor || pile, then: nil}
      - when: max(for_case("wind", capacity), for_case("earthquake", capacity)) > 100 * number
        then: 6
      - otherwise: 3

  # Section 15.3, on timber floors.
  framing_described:
    label: The plan describes the floor framing beneath the wall
    formula: >
      floor_kind == "timber" && wall &&
      (given(double_joists) || given(joist_fixing) || given(blocking_fixing) || given(anchor_distance))
  over_80:
    label: Credited with over 80 BU/m
    lazy: true
    formula: (credited_rating ?? 0) > 80
  weaker_parts:
    lazy: true
    note: The members and joints of a timber floor that reach their limit below the wall's rating (Table 10).
    formula: filter(tables.floor_limits, .bu_per_m < credited_rating)
