# The rest comes from nzs3604.
topics:
  filler: [gib, nzs, ezybrace, bu, existing, c9]
evidence:
  # An existing building is scored, and need not meet the whole demand.
  earthquake_demand: {typical: [100, 20000], worse_when: more, may_fall_short: true}
  condition: {typical: [0, 1], worse_when: less}
  ductility: {typical: [1, 6], worse_when: less}
  performance_factor: {typical: [0.3, 1], worse_when: more}
