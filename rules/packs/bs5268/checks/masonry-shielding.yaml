title: The wind load is not reduced for shielding by masonry
clause: 3.2.3; CROSS safety report 624
why: The standard allows the reduction, but CROSS safety report 624 finds it too generous.
remedy: Please consider whether the walls would resist the whole wind load.
each: direction
require: k100 == 1
mark: masonry_support
otherwise: warn
says: >
  {subject}: the wind load is reduced for masonry shielding, with
  K100 = {k100}{(", from " + wind_load + " to " + design_load + " kN") ?? ""}.
  The standard allows this, but CROSS safety report 624 finds the reduction too generous
examples:
  - {given: {storeys: 2}, expect: pass}
  - {given: {storeys: 2, masonry_support: both ends, masonry_openings: 70}, expect: warn}
  - {given: {storeys: 2, masonry_support: both ends, masonry_openings: 70.1}, expect: pass}
  - {given: {storeys: 2, masonry_support: both ends}, expect: pass}
  - {given: {storeys: 2, masonry_support: both ends, masonry_openings: 0.2}, expect: unchecked}
