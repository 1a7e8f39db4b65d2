title: The stated demand is no less than the tables give
clause: Tables 5.5 to 5.10
why: >
  A demand that is too low makes every other figure on the designer's sheet look better than it is. One worked out from
  first principles may rightly be lower; GIB's printed examples are 74% to 95% of the tables'.
remedy: Please show how the demand was worked out.
each: direction
cases: [wind, earthquake]
when: given(stated_demand)
actual: stated_demand
unit: BU
otherwise: warn
if_missing: warn
tests:
  - when: '!engineered_demand'
    at_least: 0.99 * audit_demand
    nominal: audit_demand
    says: "{subject}: the {case} demand is stated as {actual}; the tables give {audit_demand}"
  - when: engineered_demand
    at_least: 0.7 * audit_demand
    says: >
      {subject}: the engineered {case} demand is {actual}; the tables give {audit_demand}, and down to {limit} is
      usual from first principles
examples:
  - {given: {stated_demand: 990, table_demand: 1000}, expect: pass}
  - {given: {stated_demand: 989, table_demand: 1000}, expect: warn}
  - {given: {stated_demand: 700, table_demand: 1000, demand_method: engineered}, expect: pass}
  - {given: {stated_demand: 699, table_demand: 1000, demand_method: engineered}, expect: warn}
  - {given: {stated_demand: 989}, expect: warn}
  - {given: {table_demand: 1000}, expect: none}
