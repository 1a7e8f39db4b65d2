title: The building is within the range of the tables
clause: Scope; Tables 8.2 to 8.5
why: Beyond these limits the standard gives no pressures or capacities, so the building needs an engineer's design.
remedy: Please supply an engineer's design.
tests:
  - each: face
    when: given(building_width)
    actual: building_width
    at_most: 16
    unit: m
    mark: building_width
    says: "{subject}: the building is {actual} wide; the standard covers up to {limit}"
  - each: face
    when: given(roof_pitch)
    actual: roof_pitch
    at_most: 35
    unit: °
    mark: roof_pitch
    says: "{subject}: the roof pitch is {actual}; the standard covers up to {limit}"
  - each: element
    when: given(height) || wall_height > 2.7
    actual: wall_height
    at_most: 4.2
    unit: m
    mark: height
    says: "{subject} is {actual} high; the standard rates walls up to {limit}"
examples:
  - {given: {building_width: 16, roof_pitch: 35, height: 4.2}, expect: pass}
  - {given: {building_width: 16.1}, expect: fail}
  - {given: {roof_pitch: 35.5}, expect: fail}
  - {given: {height: 4.25}, expect: fail}
