title: The demand is for the loads that the plan declares
clause: Tables 5.5 to 5.10
why: The tables are for importance level 2, an earthquake of 1 in 500, and floors of 2 kPa.
remedy: Please supply an engineered demand for these loads.
each: plan
otherwise: doubt
tests:
  - when: given(importance_level)
    actual: importance_level
    at_most: 2
    warn_when: all(directions, .engineered_demand_covers) ?? false
    says: The importance level is {actual}, and the tables' demand is that of level {limit}
    asks: Has an engineer worked out the demand for it?
  - when: annual_probability in ["1 in 1000", "1 in 2500"]
    require: all(directions, .engineered_for_earthquake)
    cells: [annual_probability]
    says: The design earthquake is {annual_probability}, and the tables' demand is that of 1 in 500
    asks: Has an engineer worked out the demand for it?
  - when: annual_probability in ["1 in 100", "1 in 250"] && any(directions, .engineered_for_earthquake)
    require: (importance_level ?? 2) == 1
    cells: [annual_probability, importance_level]
    says: The demand is worked out for an earthquake of {annual_probability}, and a house needs 1 in 500
    asks: Is the building of importance level 1?
  - each: block
    when: floor_loading > 2 && (storey != "single" || founded_on != "slab") && storey != "deck"
    require: all(directions, .engineered_for_earthquake)
    cells: [floor_loading]
    says: "{subject} has a floor loading of {floor_loading}, and the tables' demand is that of 2 kPa"
    asks: Has the demand been worked out for it?
examples:
  - {given: {importance_level: 2}, expect: pass}
  - {given: {importance_level: 3}, expect: unchecked}
  - {plan: "Importance level,3\nDemand method,engineered\nDirection,Earthquake demand\nAcross,900", expect: warn}
  - {plan: "Return period,1000\nDirection,Earthquake demand\nAcross,900", expect: unchecked}
  - {plan: "Return period,100\nDemand method,engineered\nDirection,Earthquake demand\nAcross,90", expect: unchecked}
  - {plan: "Floor loading,3\nDirection,Earthquake demand\nAcross,900", expect: unchecked}
