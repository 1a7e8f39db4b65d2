plan:
  hill_row:
    note: A boundary takes the steeper class, except that 0.1 is low, as in BRANZ's example.
    formula: >
      greatest(filter(rows(tables.topographic_class, {hill_position: hill_position}),
                      .gradient_from == 0.1 ? hill_gradient > 0.1 : hill_gradient >= .gradient_from), "gradient_from")
  hill_class:
    clause: Tables 5.2, 5.3
    formula: 'hill_position == "none" ? "T1" : hill_row.topographic_class'
  site_classes:
    formula: known(topographic_class, hill_class)
  site_class:
    label: Topographic class
    note: With both a stated and a derived class, the higher.
    formula: '"T4" in site_classes ? "T4" : "T3" in site_classes ? "T3" : "T2" in site_classes ? "T2" : "T1"'
  exposure:
    formula: '(hill_gradient ?? 0) >= 0.2 ? "exposed" : site_exposure'
  zone_row:
    formula: >
      row(tables.wind_zone, {wind_region: wind_region, ground_roughness: ground_roughness,
                             topographic_class: site_class, site_exposure: exposure})
  site_zone:
    label: Wind zone of the site
    clause: Table 5.4
    formula: 'lee_zone ? zone_row.in_lee_zone : zone_row.wind_zone'
  zones:
    formula: known(wind_zone, site_zone)
  zone:
    label: Governing wind zone
    note: With both a stated and a derived zone, the higher.
    formula: >
      !given(site_zone) ? first(zones) :
      !given(wind_zone) ? site_zone :
      "SED" in known(wind_zone, site_zone) ? "SED" : "EH" in known(wind_zone, site_zone) ? "EH" :
      "VH" in known(wind_zone, site_zone) ? "VH" : "H" in known(wind_zone, site_zone) ? "H" :
      "M" in known(wind_zone, site_zone) ? "M" : "L"
  zone_factor:
    label: Wind zone factor
    formula: 'row(tables.wind_factor, {wind_zone: zone}).factor'
  soil:
    quiet: true
    formula: 'soil_class == "A/B" ? "B" : soil_class == "D/E" ? "E" : soil_class'
  earthquake_factor:
    label: Zone and soil factor
    formula: 'row(tables.earthquake_factor, {soil_class: soil, earthquake_zone: earthquake_zone}).factor'
