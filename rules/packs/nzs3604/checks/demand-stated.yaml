title: The stated demand is no less than the tables give
clause: Tables 5.5 to 5.10
why: A demand that is too low makes every other figure on the designer's sheet look better than it is.
remedy: Please show how the demand was worked out.
each: direction
cases: [wind, earthquake]
when: given(stated_demand) && given(table_demand)
actual: stated_demand
at_least: 0.99 * table_demand
unit: BU
otherwise: warn
says: "{subject}: the {case} demand is stated as {actual}; the tables give {table_demand}, and down to {limit} is accepted as rounding"
examples:
  - {given: {stated_demand: 990, table_demand: 1000}, expect: pass}
  - {given: {stated_demand: 989, table_demand: 1000}, expect: warn}
  - {given: {stated_demand: 989}, expect: none}
