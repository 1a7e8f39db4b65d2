- each: plan
  finding: true
  when: given(building_score) && fully_scored
  says: The building's screening score is {building_score}, governed by {governed_by}. It is not an engineer's assessment.
- each: plan
  finding: true
  when: given(building_score) && !fully_scored
  says: >
    The lowest screening score found is {building_score}, governed by {governed_by}. This route could not be applied to
    the whole building, so its score may be lower. It is not an engineer's assessment.
- each: plan
  finding: true
  when: '!given(building_score)'
  says: The building has no screening score, because nothing that could govern it could be scored.

- each: block
  when: low_subfloor
  says: "{subject} is a subfloor of 0.6 m or less, so its bracing does not govern the score (C9.4.4.6)."
- each: block
  when: storey == "subfloor" && !given(subfloor_height)
  says: "{subject}: Subfloor height is not given, so it is taken as over 0.6 m, and can govern the score."
- each: block
  when: '!given(level)'
  says: "{subject}: Level is not given, so it is scored as a storey of walls."
- each: block
  when: floor_kind == "timber" && (floor ?? "concrete") != "timber" && any(elements, !.existing && .wall && ((.rating > .cap) ?? false))
  says: "{subject}: the floor is taken as timber, which caps products' ratings at {cap}."
- each: line
  when: len(members) > 1
  says: "{subject}: these lines are less than 1 m apart, and count as one."
- each: element
  when: too_short
  says: "{subject} earns nothing: it is {run} long, and {type} is rated from {wall_row.length_from ?? shortest} m."
- each: block
  when: any(elements, .existing && !.per_metre && !given(.run))
  says: "{subject}: a brace with no Length is taken to be in a wall that is long enough for it."
- each: block
  when: demand_unstated
  says: "{subject}: where no demand is stated, it comes from NZS 3604's tables."
- each: direction
  when: given(table_demand) && given(stated_demand) && demand > stated_demand
  says: "{subject}: the stated demand of {stated_demand} is less than NZS 3604's tables give, so their {table_demand} is used."
- each: direction
  when: given(table_demand) && given(stated_demand) && demand_method == "engineered"
  says: "Block {block.name}: the demand is engineered, so the stated figures govern. Their calculation is not checked."
- each: block
  when: given(earthquake_from_tables) && !under_floor && founded_on == "tied perimeter wall"
  says: "{subject}: Table 5.10 is used for walls over a tied perimeter wall. That is BRANZ's advice, not the standard's."

- each: block
  unchecked: true
  when: len(unaudited) > 0
  says: "{subject}: the stated demand is used without being audited against NZS 3604's tables, because {why(sum(unaudited, .table_demand))}."
- each: element
  unchecked: true
  when: self_rated
  says: The rating of {("“" + type + "”") ?? "bracing with no Type"}, which is the plan's own figure and is in no list.
- each: plan
  unchecked: true
  when: '!has_subfloor && any(blocks, .suspended && .low_floor)'
  says: The subfloor of 0.6 m or less, which is not scheduled and would not govern (C9.4.4.6).
- each: plan
  unchecked: true
  when: len(diaphragms) == 0
  says: Floor and roof diaphragms, because none is scheduled. A weak one would lower the score.
- each: plan
  unchecked: true
  when: '!any(blocks, given(.level))'
  says: Whether a storey or a subfloor is missing from the schedule, because no block gives its Level.
- each: plan
  unchecked: true
  when: '!any(blocks, given(.storeys))'
  says: The limit of two storeys, because Storeys is not given.
- each: plan
  unchecked: true
  when: overall_height > 10
  says: Whether NZS 3604's demand suits a building {overall_height} high. That standard stops at 10 m.
