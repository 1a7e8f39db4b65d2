title: The stated wind zone agrees with the site's details
clause: Table 5.4
why: Some of a site's details rule out the lower zones, even where the rest are not given.
remedy: Please confirm the wind zone, or give all of the site's details.
each: plan
when: given(wind_zone) && !given(site_zone)
otherwise: doubt
tests:
  - when: site_partly_given
    require: zone_possible
    cells: [wind_zone, site_class, exposure, ground_roughness, wind_region]
    says: The wind zone is stated as {wind_zone}, but no site with these details has so low a zone in Table 5.4
  - when: in_lee
    require: wind_zone != "M"
    warn_when: all(directions, for_case("wind", .capacity >= 1.3 * .demand)) ?? false
    cells: [wind_zone, lee_zone]
    says: The wind zone is stated as M, in a lee zone. It is checked as H, but Table 5.4 would make it VH
    asks: What is the zone with the lee allowed for?
examples:
  - {given: {wind_zone: M, site_exposure: exposed}, expect: pass}
  - {given: {wind_zone: L, site_exposure: exposed}, expect: unchecked}
  - {given: {wind_zone: M, topographic_class: T4}, expect: unchecked}
  - {given: {wind_zone: M, lee_zone: yes}, expect: unchecked}
  - {given: {wind_zone: VH, lee_zone: yes}, expect: pass}
  - {given: {wind_zone: L}, expect: none}
