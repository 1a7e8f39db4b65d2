- each: plan
  finding: true
  when: given(building_score) && fully_scored
  says: >
    The building's screening score is {building_score}, governed by {governed_by}. It is not an engineer's assessment.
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
- each: element
  finding: true
  when: given(deflection)
  says: "{subject} deflects {deflection} under {deflecting_shear}. The guideline sets no limit."
- each: diaphragm
  finding: true
  when: given(deflection)
  says: "{subject} deflects {deflection} at mid-span. The guideline sets no limit."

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
  when: >
    floor_kind == "timber" && (floor ?? "concrete") != "timber" &&
    any(elements, !.existing && .wall && ((.rating > .cap) ?? false))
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
  when: engineered_demand
  says: "Block {block.name}: the demand is engineered, so the stated figures govern, and are not scaled again."
- each: block
  when: given(earthquake_from_tables) && !under_floor && founded_on == "tied perimeter wall"
  says: >
    {subject}: Table 5.10 is used for walls over a tied perimeter wall. That is BRANZ's advice, not the standard's.
- each: block
  when: foundation_factor
  says: "{subject} is a subfloor that states no Sp of its own, so it takes {sp} (C9.4.4.6)."
- each: element
  when: derating < 1 || claim_governs
  says: "{subject}: the plan's own figure is lower than the listed one, and governs."
- each: element
  when: pile && given(length) && !given(count) && number > 1
  says: "{subject}: the figure under Length is taken as a count of {number} piles, as its claimed BU show it to be."
- each: direction
  when: '!located && spans_bounded'
  says: "{subject}: the lines have no positions, so they are taken to be at least 1 m apart, and to reach both ends."
- each: diaphragm
  when: '!given(shear) && given(support_shear)'
  says: "{subject}: Shear is not given, so it is taken as {support_shear}{shear_basis}."
- each: plan
  when: any(elements, .nailed || given(.deflection)) || any(diaphragms, .nailed || given(.deflection))
  says: >
    The formulas for nailing and deflection (Appendices C9C to C9F) are rebuilt from a garbled scan and by statics, and
    no second copy has confirmed them. The working shows each; compare it with the guideline.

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
- each: plan
  unchecked: true
  when: '!given(ground_slope) && any(blocks, .suspended || .under_floor)'
  says: Whether the ground is steeper than 1 in 8, because Ground slope is not given.
- each: element
  unchecked: true
  when: given(nail_slip) && !given(deflection)
  says: "{subject}: its deflection, because {why(deflection)}."
- each: diaphragm
  unchecked: true
  when: given(nail_slip) && !given(deflection)
  says: "{subject}: its deflection, because {why(deflection)}."
- each: plan
  unchecked: true
  when: '!any(elements, given(.nail_slip)) && !any(diaphragms, given(.nail_slip))'
  says: Deflections, because no Nail slip is given.
