title: A stated demand that governs is of a likely size
clause: Tables 5.5 to 5.10
why: A demand far below the tables' is more likely a slip, or a figure in kN, than a finer calculation.
remedy: Please supply the calculation of this demand.
each: direction
cases: [wind, earthquake]
when: given(stated_demand) && storey != "deck"
otherwise: doubt
actual: stated_demand
unit: BU
asks: Is it right, and in BU?
tests:
  - when: engineered_demand
    at_least: 0.5 * soil_allowance * audit_demand
    audit: table_demand
    cells: [stated_demand, demand_method]
    says: "{subject}: the engineered {case} demand is {actual}, and under {limit} is too far below the tables'"
  - when: '!given(table_demand)'
    at_least: least_demand
    cells: [stated_demand, floor_area, wall_dimension]
    says: "{subject}: the {case} demand is stated as {actual}, but no site asks under {limit} of a building this size"
  - when: case == "earthquake" && !rests_on_tables
    at_least: greatest_stated / 8
    cells: [first(directions).earthquake_demand, last(directions).earthquake_demand]
    says: "{subject}: the earthquake demand is stated as {actual} this way, and as {greatest_stated} the other"
    asks: Which is right?
examples:
  - {given: {stated_demand: 500, table_demand: 1000, demand_method: engineered, soil_class: C}, expect: pass}
  - {given: {stated_demand: 499, table_demand: 1000, demand_method: engineered, soil_class: C}, expect: unchecked}
  - {given: {earthquake_demand: 300, table_demand: 1000, demand_method: engineered}, expect: pass}
  - {given: {stated_demand: 30, table_demand: 1000}, expect: none}
  - {plan: "Direction,Wind demand,Line,Position\nAcross,30,A,0\n,,B,12", expect: unchecked, limit: 90}
  - {given: {earthquake_demand: 60, floor_area: 100}, expect: unchecked, limit: 90}
  - {plan: "Direction,Earthquake demand\nAcross,510\nAlong,51", expect: unchecked}
