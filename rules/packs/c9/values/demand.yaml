# C9.4.2: NZS 3604's demand was derived with μ = 3.5 and Sp = 0.7.
# The scaling to other values is this project's derivation.
block:
  k_mu_firm:
    label: kμ on soils A to D
    clause: NZS 1170.5, 5.2.1.1
    note: At a period of 0.4 s.
    formula: (ductility - 1) * 0.4 / 0.7 + 1
  k_mu_soft:
    label: kμ on soil E
    clause: NZS 1170.5, 5.2.1.1
    note: At a period of 0.4 s.
    formula: 'ductility < 1.5 ? ductility : (ductility - 1.5) * 0.4 + 1.5'
  k_mu:
    label: kμ
    note: Where the soil could be D or E, the smaller, which gives the greater demand.
    formula:
      - when: '!given(soil_class) || soil_class == "D/E"'
        then: min(k_mu_firm, k_mu_soft)
      - {when: soil_class == "E", then: k_mu_soft}
      - otherwise: k_mu_firm
  k_mu_of_tables:
    label: kμ behind NZS 3604
    note: For μ = 3.5. It is always the value for soils A to D, which is the safe side.
    formula: (3.5 - 1) * 0.4 / 0.7 + 1
  foundation_factor:
    label: Takes the Sp of a foundation
    clause: C9.4.4.6
    formula: storey == "subfloor" && !own(performance_factor)
  sp:
    label: Sp applied
    note: The guideline asks for the value that suits the foundations, and gives no figure. NZS 3604's 0.7 is taken.
    formula:
      - {when: '!foundation_factor', then: performance_factor}
      - {when: given(performance_factor), then: 'max(0.7, performance_factor)'}
      - otherwise: 0.7
  demand_scale:
    clause: C9.4.2
    formula: sp / 0.7 * k_mu_of_tables / k_mu

direction:
  scaled_demand:
    unit: BU
    clause: C9.4.2
    note: NZS 3604's earthquake demand, scaled for ductility and Sp. An engineered demand already allows for them.
    formula: 'engineered_demand ? demand : demand * demand_scale'
  audit_demand:
    label: Demand from the tables
    unit: BU
    note: What a stated demand is compared with.
    formula: 'engineered_demand ? table_demand * demand_scale : table_demand'
