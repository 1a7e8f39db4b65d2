axes:
  wind_class: [N1, N2, N3, N4]
# A stated force or pressure belongs to the site that the plan was drawn for.
sets_aside: [racking_force, pressure]
# Lines must be closer in a stronger wind, so a stated limit is safe only for that class and those below it.
holds_up_to_own: [maximum_spacing]
rules: [racking]
