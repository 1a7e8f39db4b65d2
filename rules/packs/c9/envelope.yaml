axes:
  earthquake_zone: [1, 2, 3, 4]
  # D and E share NZS 3604's demand, but not the factor that scales it.
  soil_class: [A/B, C, D, E]
# A stated demand or shear belongs to the site that the building stands on.
sets_aside: [earthquake_demand, shear]
rules: [earthquake-prone]
