title: The building is within the scope of NZS 3604
clause: Scope; Table 5.4
why: Beyond these limits the standard's tables do not apply, and the building needs specific engineering design.
remedy: Please supply a specific engineering design.
tests:
  - each: plan
    when: given(overall_height)
    actual: overall_height
    at_most: 10
    unit: m
    mark: overall_height
    says: The building is {actual} high; above {limit} it needs specific engineering design
  - each: plan
    when: given(zone)
    require: zone != "SED"
    mark: wind_zone
    says: The wind zone is beyond Extra High, so the building needs specific engineering design
  - each: block
    when: given(height_to_apex)
    actual: height_to_apex
    at_most: 10
    unit: m
    mark: height_to_apex
    says: "{subject} is {actual} to the apex; above {limit} it needs specific engineering design"
  - each: block
    when: given(storeys)
    actual: storeys
    at_most: 2
    mark: storeys
    says: "{subject}: the number of storeys is {actual}; above {limit} it needs specific engineering design"
  - each: block
    when: given(roof_pitch)
    actual: roof_pitch
    at_most: 60
    unit: °
    mark: roof_pitch
    says: "{subject} has a roof pitch of {actual}; above {limit} it needs specific engineering design"
  - each: roof
    when: given(roof_pitch)
    actual: roof_pitch
    at_most: 60
    unit: °
    mark: roof_pitch
    says: "{subject} has a pitch of {actual}; above {limit} it needs specific engineering design"
examples:
  - {plan: "Roof,Roof area,Roof pitch\nSpire,20,70", expect: fail}
  - {given: {overall_height: 10, storeys: 2, roof_pitch: 60, wind_zone: EH}, expect: pass}
  - {given: {height_to_apex: 10}, expect: pass}
  - {given: {overall_height: 10.1}, expect: fail}
  - {given: {height_to_apex: 10.1}, expect: fail}
  - {given: {storeys: 3}, expect: fail}
  - {given: {roof_pitch: 61}, expect: fail}
  - given: {wind_region: A, lee_zone: yes, ground_roughness: open, site_exposure: exposed, hill_position: none}
    expect: fail
