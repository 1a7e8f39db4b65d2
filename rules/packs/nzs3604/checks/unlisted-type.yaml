title: Each element's rating comes from a product list
clause: Manufacturer's rating
why: A rating that only the plan gives has not been compared with any test result.
remedy: Please supply the manufacturer's rating for this product.
each: element
when: (given(type) || given(wind_rating) || given(earthquake_rating)) && !specific_design && !earns_nothing
require: listed || foundation_wall
otherwise: warn
mark: type
says: >
  {subject}: {("“" + type + "”") ?? "its type"} is not in the product
  list{near_names}{rating_source == "not known" ? "" : ", so " + rating_source + " is used"}
examples:
  - {given: {type: GS1-N}, expect: pass}
  - {given: {type: Foundation wall}, expect: pass}
  - {given: {type: Ply 1, wind_rating: 100}, expect: warn}
