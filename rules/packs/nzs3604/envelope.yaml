axes:
  wind_zone: [L, M, H, VH, EH]
  earthquake_zone: [1, 2, 3, 4]
  soil_class: [A/B, C, D/E]
own: zone
# A stated demand, like the site's own details, belongs to the site that the plan was drawn for.
sets_aside:
  - wind_demand
  - earthquake_demand
  - wind_region
  - lee_zone
  - ground_roughness
  - site_exposure
  - topographic_class
  - hill_gradient
  - hill_position
rules: [total-demand]
