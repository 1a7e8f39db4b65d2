- each: element
  when: '!tested && given(board_row) && !(given(thickness) && given(nail_diameter) && given(nail_spacing))'
  says: >
    Where Thickness, Nail diameter or Nail spacing is not given, {board} is taken as Table 2 has it:
    {board_row.thickness} mm thick, with {gypsum ? 2.65 : 3} mm nails at {board_row.nail_spacing} mm on the perimeter.
- each: element
  when: >
    second_counts && given(second_row) &&
    !(given(second_thickness) && given(second_nail_diameter) && given(second_nail_spacing))
  says: >
    Where Second thickness, Second nail diameter or Second nail spacing is not given, a second board of {second_board}
    is taken as Table 2 has it: {second_row.thickness} mm thick, with {second_gypsum ? 2.65 : 3} mm nails at
    {second_row.nail_spacing} mm on the perimeter.
- each: element
  when: lost && second_lost && !given(second_nail_spacing) && !given(second_nail_diameter)
  says: "{subject}: both plasterboards are taken to be nailed alike, so neither counts."
- each: element
  when: counted_unlined
  says: >
    {subject} is counted without its lining (4.8.2.2), which gives more once plasterboard is held to half the sheathing.
- each: element
  when: tested && !given(board_row) && given(test_value)
  says: >
    {subject}: the tested board is not one of Table 2, and is counted as
    {plasterboard ? "plasterboard" : "a category 1 or 2 sheathing"}.
- each: element
  when: tested && second_counts
  says: >
    {subject}: the test is taken to be of Board alone, so Table 2's figure for the second board is added (4.7.2 b).
- each: element
  when: has_second && !second_counts
  says: >
    {subject}: the second board adds nothing, because
    {tested_as_pair ? "the test already includes it" : "the tested resistance is over 2.1 kN/m (4.7.2 b)"}.
- each: element
  when: counted_length < length
  says: "{subject}: only {counted_length} counts, since a tall opening stands within 300 mm of a corner (4.9.3)."
- each: opening
  when: leads && len(group) > 1 && !at_start && !at_end
  says: >
    {subject} is within 300 mm of another tall one, so they count as the {counted_area} that encloses them
    (4.9.3){all(group, given(.sill_height)) ? "" : ", with their heads taken to be level"}.
- each: element
  when: point_load > 0 && !given(point_load_distance)
  says: "{subject}: the point load adds nothing, because Point load distance is not given."
- each: element
  when: has_masonry && !masonry_counts
  says: >
    {subject}: the masonry adds nothing, because
    {masonry_length < 0.6 ? "it is under 600 mm wide" :
    given(tie_density) ? "it has fewer ties than Table 6 needs" : "Tie density is not given"}.
- each: element
  when: masonry_counts && masonry_length > length
  says: "{subject}: Masonry length is more than the wall's, so only {length} of it counts."
- each: element
  when: equivalent_load < 0
  says: "{subject} has a net uplift. Its vertical load is taken as 0, and it is assumed to be held down (4.9.5)."
- each: direction
  when: masonry_clad && !(given(storeys) && given(masonry_openings))
  says: >
    {subject}: no masonry shielding is taken, because {given(storeys) ? "Masonry openings" : "Storeys"} is not given.
- each: plan
  when: storeys > 1 && storeys_scheduled >= storeys && any(blocks, .own_storey)
  says: Each block whose name tells no floor is taken to be a storey of its own.

- each: direction
  unchecked: true
  when: '!gives_overturning || !gives_sliding'
  says: >
    Block {block.name}: stability against
    {gives_overturning ? "sliding" : gives_sliding ? "overturning" : "overturning and sliding"} (4.4), in the directions
    that give no figures for it.
- each: plan
  unchecked: true
  when: any(elements, !given(.stud_depth) || !given(.stud_spacing))
  says: Studs, for the walls that do not give Stud depth and Stud spacing. They are taken to meet Table 2.
- each: element
  unchecked: true
  when: given(tested_resistance) && len(series) == 0
  says: A Tested resistance of {tested_resistance}, which is used as stated because the plan has no test series for it.
- each: element
  unchecked: true
  when: any(series, (.material_class ?? "other") == "mixed") && !plasterboard
  says: How much of test series “{test_name}” is due to plasterboard. All of it is counted as sheathing.
- each: plan
  unchecked: true
  when: any(directions, !.placed)
  says: Twisting from walls that stand off centre (4.5), in the directions whose walls do not all give Position.
- each: plan
  unchecked: true
  when: >
    any(elements, .stated_area > .listed_area / 0.98) ||
    any(openings, !given(.opening_position) && !.only_named)
  says: Openings near a corner or near each other (4.9.3), where they are not listed one by one with their positions.
