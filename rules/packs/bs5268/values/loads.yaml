element:
  load_from_start:
    lazy: true
    label: Distance of the point load along the counted length
    unit: m
    formula: point_load_distance - lost_at_start
  lever:
    lazy: true
    label: a
    unit: m
    clause: 4.9.5
    note: To the leeward end, with the wind blowing the worse way. A load with no distance stands at an end.
    formula:
      - {when: "!given(point_load_distance)", then: "point_load < 0 ? counted_length : 0"}
      - {when: point_load < 0, then: "max(load_from_start, counted_length - load_from_start)"}
      - otherwise: max(0, min(load_from_start, counted_length - load_from_start))
  spread:
    takes: [force, arm]
    unit: kN/m
    formula: 'given(force) ? 2 * arm * force / counted_length ^ 2 : 0'
  equivalent_load:
    label: Vertical load
    unit: kN/m
    clause: 4.9.5
    note: A hold-down is a concentrated load at the windward end.
    formula:
      - {when: "!given(point_load) && !given(hold_down)", then: vertical_load}
      - otherwise: vertical_load + spread(point_load, lever) + spread(hold_down, counted_length)
  counted_load:
    label: F
    unit: kN/m
    clause: 4.9.5
    formula:
      - {when: equivalent_load < 0, then: "max(0, equivalent_load)"}
      - {when: equivalent_load > 10.5, then: "min(10.5, equivalent_load)"}
      - otherwise: equivalent_load
  end_uplift:
    label: Net uplift at the worse end
    unit: kN
    lazy: true
    note: From the vertical loads alone, without the overturning that racking adds.
    formula: -(vertical_load + spread(point_load, lever)) * counted_length / 2
