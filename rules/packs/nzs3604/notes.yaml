- each: plan
  when: given(site_zone)
  says: The site's details give wind zone {site_zone}; zone {zone} governs.
- each: plan
  when: in_lee && !given(site_zone) && wind_zone < "H"
  says: The site is in a lee zone, so the stated wind zone {wind_zone} is raised to H.
- each: block
  when: '!under_floor && !given(floor)'
  says: "{subject}: Floor is not given, so it is taken as {floor_kind}, which caps ratings at {cap}."
- each: block
  when: '!under_floor && given(floor) && floor != floor_kind'
  says: >
    {subject}: an upper storey or a block on piles has a timber floor, so Floor “{floor}” is not applied, and ratings
    are capped at {cap}.
- each: block
  when: '!given(level)'
  says: "{subject}: Level is not given, so it is checked as a storey of walls."
- each: line
  when: len(members) > 1
  says: "{subject}: these lines are less than 1 m apart, and count as one."
- each: direction
  when: gaps_unknown && close_enough
  says: "{subject}: the lines have no positions, so they are taken to be at least 1 m apart, and to reach both ends."
- each: element
  when: pile && given(length) && !given(count) && number > 1
  says: "{subject}: the figure under Length is taken as a count of {number} piles, as its claimed BU show it to be."
- each: block
  when: demand_unstated
  says: >
    {subject}: where no
    {for_case("wind", demand_unstated) && for_case("earthquake", demand_unstated) ? "wind or earthquake" : case}
    demand is stated, it comes from the tables.
- each: direction
  when: engineered_demand
  says: "Block {block.name}: the demand is engineered, so the stated figures govern. Their calculation is not checked."
- each: roof
  when: '!exempt && !given(roof_weight) && given(roofing)'
  says: "{subject}: Roof weight is not given, so it is taken as {roofing}, from the blocks."
- each: roof
  when: exempt
  says: "{subject} needs no braces, because {exempt_because}."
- each: block
  when: given(earthquake_from_tables) && !under_floor && founded_on == "tied perimeter wall"
  says: >
    {subject}: Table 5.10 is used for walls over a tied perimeter wall. That is BRANZ's advice, not the standard's.

- each: plan
  unchecked: true
  when: given(wind_zone) && !given(site_zone) && (site_partly_given || given(hill_gradient) || in_lee)
  says: The stated wind zone against the site's details, because {why(site_zone)}.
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
  when: len(steps) == 0
  says: Steps in floors and ceilings, because none is scheduled.
- each: step
  unchecked: true
  when: step_height > 0.1
  says: "{subject}: whether the elements of its line run from the floor up to the higher level, as 5.1.5 asks."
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
  says: >
    {subject}: whether the lines reach both ends of the building, and their bracing fits it, which needs Building length
    and Building width.
- each: block
  unchecked: true
  when: storey == "subfloor" && any(directions, !given(.extent) && !.braced_by_wall)
  says: "{subject}: whether its piles are at the perimeter and evenly placed, which needs each line's Position."
- each: block
  unchecked: true
  when: storey in ["single", "lower"] && founded_on == "piles" && !(given(height_to_apex) && given(building_width))
  says: "{subject}: its height against its width (5.4.3.2), which needs Height to apex and Building width."
- each: plan
  unchecked: true
  when: any(elements, .wall && !(given(.anchor_capacity) && given(.hold_downs) && given(.wet_area)))
  says: Anchors, hold-downs and wet areas, for the walls that do not give Anchor capacity, Hold downs and Wet area.
- each: plan
  unchecked: true
  when: any(elements, .wall && !given(.top_plate_joint))
  says: Top-plate joints, for the walls that do not give Top plate joint. What each needs is shown.
- each: plan
  unchecked: true
  when: any(elements, .wall && .floor_kind == "timber" && !.framing_described)
  says: The floor framing beneath walls on timber, where the plan does not describe it.
- each: plan
  unchecked: true
  when: any(elements, .older_lining && !given(.new_or_existing))
  says: Whether the walls with ratings for older linings are existing ones, because New or existing is not given.

# Section 15.3 of BRANZ's report on maximum bracing ratings (Phase I).
- each: element
  advice: true
  when: floor_kind == "timber" && len(weaker_parts) > 0
  says: >
    {subject} is credited with {credited_rating} on timber. These reach their limit below that (BU/m, Table 10):
    {join(map(weaker_parts, .part + " (" + .bu_per_m + ")"), "; ")}.
- each: block
  advice: true
  when: floor_kind == "timber" && any(elements, .over_80)
  says: >
    {subject} has more than 80 BU/m on a timber floor in
    {join(map(filter(elements, .over_80), "element " + # + " of line " + .line), ", ")}.
    BRANZ's research (section 15.3.3) proposes these floor-framing measures.
    (a) Tie down both ends of any joist within 300 mm of such a wall's line or end with 6 kN connections.
    (b) Double a joist that takes its hold-down bolt or coach screw.
    (c) Keep hold-down bolts within 150 mm of the end stud, or count no more than 90 BU/m.
    And for walls of any rating:
    (d) Give blocking under the wall a 6 kN connection at each end, unless it is fixed down to a plate, bearer or
    stringer.
    (e) Double the joists beneath a parallel external wall; where joists meet one with no boundary joist, block at full
    depth within 300 mm.
    (f) Skew-nail boundary joists to the plate at 100 mm centres.
    (g) Fix bearers to ordinary piles with two skew nails and two wire dogs.
