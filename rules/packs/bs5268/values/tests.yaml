test:
  panels_row:
    look_up: panels_factor
    next_down: {panels: panels_tested}
  k109:
    label: K109 (panels tested)
    clause: Table 7
    formula: panels_row.factor
  stiffness_load:
    unit: kN
    clause: 5.9.2
    note: For the standard test panel, which is 2400 mm high.
    formula: mean_stiffness * 0.002 * 2400 * 1.25 * k109
  strength_load:
    unit: kN
    clause: 5.9.3
    formula: lowest_maximum_load * k109
  safety_factor:
    label: Factor of safety
    clause: Table 8
    look_up: safety_factor
    where: {material_class: material_class}
    gives: factor
  design_load:
    label: Test design load
    unit: kN
    clause: 5.9.4
    formula: min(stiffness_load, strength_load / safety_factor)
  k111:
    label: K111 (stud load)
    clause: Table 9
    look_up: stud_load_factor
    interpolate: {stud_load: stud_load}
    gives: factor
  basic_resistance:
    unit: kN/m
    clause: 5.9.5
    formula: design_load / (2.4 * k111)

element:
  tested:
    label: Rated by test
    formula: given(tested_resistance) || given(test_name)
  series:
    formula: 'filter(tests, lower(.name ?? "") == lower(test_name ?? "(no test)"))'
  three_panels_at:
    takes: [load]
    formula: any(series, .stud_load == load && .panels_tested >= 3)
  series_complete:
    lazy: true
    label: Three panels were tested at 0 kN a stud, and three at 5 kN
    clause: 5.9.1 and 5.9.5
    formula: three_panels_at(0) && three_panels_at(5)
  series_resistance:
    label: Resistance from the test series
    unit: kN/m
    clause: 5.9.5
    note: The lowest that any vertical load gives.
    formula:
      - {when: "!given(test_name)", then: nil}
      - {when: len(series) == 0, then: missing("the plan has no test series named “" + test_name + "”")}
      - {when: series_complete, then: "min(map(series, .basic_resistance))"}
      - otherwise: missing("test series “" + test_name + "” needs three panels at 0 kN a stud, and three at 5 kN")
  test_value:
    label: Basic test resistance
    unit: kN/m
    clause: 4.7.2 b
    note: Where a wall both states a figure and has a series in the plan, the lesser governs.
    formula:
      - {when: "!given(tested_resistance)", then: series_resistance}
      - {when: len(series) == 0, then: tested_resistance}
      - otherwise: min(tested_resistance, series_resistance)
  tested_as_pair:
    label: The test was of two boards together
    formula: any(series, (.material_class ?? "other") in ["two sheathings", "mixed"])
