# Section 6 of BRANZ's report on maximum bracing ratings (Phase I): equations 1 and 2.
element:
  rating_for_wind:
    unit: BU/m
    formula: for_case("wind", rating)
  rating_for_earthquake:
    unit: BU/m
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
    formula: 'floor_kind == "timber" ? run : run > 0.15 ? run - 0.15 : missing("the wall is too short to hold an anchor")'
  self_weight:
    unit: kN
    formula: 0.4 * run * height
  uplift:
    unit: kN
    formula: 'wall ? max(0, run / lever_arm * (racking_load * height / 20 - end_restraint - self_weight / 2 - axial_load)) : nil'
  reaction:
    label: Downward reaction
    unit: kN
    note: It is negative where the end restraint alone holds the wall.
    formula: 'wall ? racking_load * height / 20 - end_restraint + self_weight / 2 + uplift * (run - lever_arm) / run : nil'
