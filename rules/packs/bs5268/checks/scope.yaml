title: The dwelling has at most four storeys
clause: "1.1"
why: The standard's method was not written for taller buildings.
remedy: Please supply a design to a standard that covers this building.
each: plan
actual: storeys
at_most: 4
mark: storeys
says: "The number of storeys is {actual}; the standard covers up to {limit}"
examples:
  - {given: {storeys: 4}, expect: pass}
  - {given: {storeys: 5}, expect: fail}
  - {given: {storeys: ""}, expect: unchecked}
