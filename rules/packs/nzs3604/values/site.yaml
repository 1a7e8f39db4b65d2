plan:
  hill_row:
    note: A boundary takes the steeper class, except that 0.1 is low, as in BRANZ's example.
    look_up: topographic_class
    where: {hill_position: hill_position}
    at_most: {gradient_from: hill_gradient}
    only: .gradient_from != 0.1 || hill_gradient > 0.1
    greatest: gradient_from
  hill_class:
    clause: Tables 5.2, 5.3
    formula: 'hill_position == "none" ? "T1" : hill_row.topographic_class'
  site_class:
    label: Topographic class
    note: With both a stated and a derived class, the higher.
    formula: max(known(topographic_class, hill_class))
  exposure:
    formula: '(hill_gradient ?? 0) >= 0.2 ? "exposed" : site_exposure'
  zone_row:
    look_up: wind_zone
    where:
      wind_region: wind_region
      ground_roughness: ground_roughness
      topographic_class: site_class
      site_exposure: exposure
  site_zone:
    label: Wind zone of the site
    clause: Table 5.4
    formula: 'lee_zone ? zone_row.in_lee_zone : zone_row.wind_zone'
  site_partly_given:
    label: Some of the site's details are given, but not all
    formula: >
      !given(site_zone) &&
      (given(wind_region) || given(ground_roughness) || given(exposure) || given(site_class) || given(hill_position))
  allows:
    note: Whether a row of Table 5.4 fits one of the site's details. A detail that is not given fits any.
    takes: [cell, detail]
    formula: '!given(detail) || cell == detail'
  fits_site:
    takes: [row]
    formula: >
      allows(row.wind_region, wind_region) && allows(row.ground_roughness, ground_roughness) &&
      allows(row.topographic_class, site_class) && allows(row.site_exposure, exposure)
  zone_possible:
    label: Some site with these details has so low a zone
    clause: Table 5.4
    lazy: true
    formula: 'any(tables.wind_zone, .wind_zone <= zone && fits_site(#))'
  in_lee:
    label: In a lee zone
    formula: given(lee_zone) && lee_zone
  zone:
    label: Governing wind zone
    note: With both a stated and a derived zone, the higher. A lee zone is at least High.
    formula:
      - when: in_lee
        then: max(max(known(wind_zone, site_zone)), "H")
      - otherwise: max(known(wind_zone, site_zone))
  zone_factor:
    label: Wind zone factor
    note: Where the stated zone is all there is, the working need not derive a governing one.
    look_up: wind_factor
    where: {wind_zone: 'given(site_zone) || in_lee || !given(wind_zone) ? zone : wind_zone'}
    gives: factor
  soil:
    quiet: true
    formula:
      - {when: soil_class == "A/B", then: '"B"'}
      - {when: soil_class == "D/E", then: '"E"'}
      - otherwise: soil_class
  earthquake_factor:
    label: Zone and soil factor
    look_up: earthquake_factor
    where: {soil_class: soil, earthquake_zone: earthquake_zone}
    gives: factor
