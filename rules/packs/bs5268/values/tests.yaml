test:
  panels_row:
    formula: first(next_down(tables.panels_factor, "panels", panels_tested))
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
    formula: 'row(tables.safety_factor, {material_class: material_class}).factor'
  design_load:
    label: Test design load
    unit: kN
    clause: 5.9.4
    formula: min(stiffness_load, strength_load / safety_factor)
  k111:
    label: K111 (stud load)
    clause: Table 9
    formula: 'interpolate(tables.stud_load_factor, "factor", {stud_load: stud_load})'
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
  series_complete:
    label: Three panels were tested at 0 kN a stud, and three at 5 kN
    clause: 5.9.1 and 5.9.5
    formula: any(series, .stud_load == 0 && .panels_tested >= 3) && any(series, .stud_load == 5 && .panels_tested >= 3)
  series_resistance:
    label: Resistance from the test series
    unit: kN/m
    clause: 5.9.5
    note: The lowest that any vertical load gives.
    formula: >
      !given(test_name) ? nil :
      len(series) == 0 ? missing("the plan has no test series named “" + test_name + "”") :
      series_complete ? min(map(series, .basic_resistance)) :
      missing("test series “" + test_name + "” needs at least three panels at a stud load of 0 kN, and three at 5 kN (5.9.1 and 5.9.5)")
  test_value:
    label: Basic test resistance
    unit: kN/m
    clause: 4.7.2 b
    note: Where a wall both states a figure and has a series in the plan, the lesser governs.
    formula: >
      !given(tested_resistance) ? series_resistance :
      len(series) == 0 ? tested_resistance : min(tested_resistance, series_resistance)
  tested_as_pair:
    label: The test was of two boards together
    formula: any(series, (.material_class ?? "other") in ["two sheathings", "mixed"])
