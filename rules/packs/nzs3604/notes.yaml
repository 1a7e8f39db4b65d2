- each: plan
  when: given(site_zone)
  says: The site's details give wind zone {site_zone}; zone {zone} governs.
- each: block
  when: '!under_floor && !given(floor)'
  says: "{subject}: Floor is not given, so it is taken as {floor_kind}, which caps ratings at {cap}."
- each: block
  when: '!under_floor && given(floor) && floor != floor_kind'
  says: "{subject}: an upper storey or a block on piles has a timber floor, so Floor “{floor}” is not applied, and ratings are capped at {cap}."
- each: block
  when: '!given(level)'
  says: "{subject}: Level is not given, so it is checked as a storey of walls."
- each: line
  when: len(members) > 1
  says: "{subject}: these lines are less than 1 m apart, and count as one."
- each: block
  when: demand_unstated
  says: >
    {subject}: where no {for_case("wind", demand_unstated) && for_case("earthquake", demand_unstated) ? "wind or earthquake" : case}
    demand is stated, it comes from the tables.
- each: direction
  when: given(table_demand) && given(stated_demand) && demand_method == "engineered"
  says: "Block {block.name}: the demand is engineered, so the stated figures govern. Their calculation is not checked."
- each: roof
  when: '!exempt && !given(roof_weight) && given(roofing)'
  says: "{subject}: Roof weight is not given, so it is taken as {roofing}, from the blocks."
- each: roof
  when: exempt
  says: '{subject} needs no braces, because {sarking ? "it has sarking" : (roof_area ?? 6) < 6 ? "it is under 6 m²" : "its pitch is under 5°"}.'
- each: block
  when: given(earthquake_from_tables) && !under_floor && founded_on == "tied perimeter wall"
  says: "{subject}: Table 5.10 is used for walls over a tied perimeter wall. That is BRANZ's advice, not the standard's."

- each: block
  unchecked: true
  when: len(unaudited) > 0
  says: "{subject}: the stated {case} demand is used without being audited against the tables, because {why(sum(unaudited, .table_demand))}."
- each: plan
  unchecked: true
  when: >
    given(wind_zone) && !given(site_zone) && (given(wind_region) || given(ground_roughness) || given(site_exposure) ||
    given(topographic_class) || given(hill_position) || given(hill_gradient) || given(lee_zone) && lee_zone)
  says: The stated wind zone against the site's details, because {why(site_zone)}.
- each: block
  unchecked: true
  when: '!under_floor && any(elements, .pile)'
  says: "{subject} has piles but its Level is not subfloor, so the rules for a subfloor (lines 5 m apart, four piles each way) are not applied."
- each: plan
  unchecked: true
  when: '!any(blocks, given(.level))'
  says: Whether a storey or a subfloor is missing from the schedule, because no block gives its Level.
- each: plan
  unchecked: true
  when: len(roofs) == 0
  says: Roof bracing, because no roof is scheduled.
- each: plan
  unchecked: true
  when: '!given(overall_height)'
  says: The limit of 10 m from the lowest ground, because Overall height is not given.
- each: plan
  unchecked: true
  when: '!any(blocks, given(.wing_projection))'
  says: Wings, because Wing projection is not given.
- each: block
  unchecked: true
  when: any(directions, !given(.wall_dimension))
  says: "{subject}: whether the lines reach both ends of the building, which needs Building length and Building width."
- each: block
  unchecked: true
  when: (storey ?? "") in ["single", "lower"] && (founded_on ?? "") == "piles" && !(given(height_to_apex) && given(building_width))
  says: "{subject}: its height against its width (5.4.3.2), which needs Height to apex and Building width."
- each: plan
  unchecked: true
  when: any(elements, .wall && !(given(.anchor_capacity) && given(.hold_downs) && given(.wet_area)))
  says: Anchors, hold-downs and wet areas, for the walls that do not give Anchor capacity, Hold downs and Wet area.

# Section 15.3.3 of BRANZ's report on maximum bracing ratings (Phase I).
- each: block
  advice: true
  when: floor_kind == "timber" && any(elements, (.credited_rating ?? 0) > 80)
  says: >
    {subject} has more than 80 BU/m on a timber floor in {join(map(filter(elements, (.credited_rating ?? 0) > 80), "element " + # + " of line " + .line), ", ")}.
    BRANZ's research (section 15.3.3) proposes these floor-framing measures for such walls.
    (a) Tie down both ends of any joist within 300 mm of the wall's line or end with 6 kN connections.
    (b) Double a joist that takes a hold-down bolt or coach screw.
    (c) Keep hold-down bolts within 150 mm of the end stud, or count no more than 90 BU/m.
    (d) Give blocking under the wall a 6 kN connection at each end, unless it is fixed down to a plate, bearer or stringer.
    (e) Double the joists beneath a parallel external wall; where joists meet one with no boundary joist, block at full depth within 300 mm.
    (f) Skew-nail boundary joists to the plate at 100 mm centres.
    (g) Fix bearers to ordinary piles with two skew nails and two wire dogs.
