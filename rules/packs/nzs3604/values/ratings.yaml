element:
  own_rating:
    label: The plan's own rating
    unit: BU/m
    formula: {wind: wind_rating, earthquake: earthquake_rating}
  claimed_bu:
    label: Claimed BU
    unit: BU
    formula: {wind: wind_bu, earthquake: earthquake_bu}
  claimed_rating:
    unit: BU/m
    lazy: true
    formula:
      - {when: '!given(claimed_bu)', then: own_rating}
      - {when: reach == 0, then: 0}
      - otherwise: claimed_bu / reach
  published:
    note: An element shorter than every row earns nothing.
    takes: [figure]
    formula:
      - {when: '!listed', then: nil}
      - {when: '!pile && run < shortest', then: 0}
      - otherwise: figure
  stepped_rating:
    label: Published rating
    formula: {wind: published(rated_row.wind), earthquake: published(rated_row.earthquake)}
  graded:
    label: Between two published lengths of a graded product
    note: GIB's software rates these higher than the stepped table does.
    formula: given(rated_row) && rated_row.graded == "yes" && !pile && any(product_rows, .length_from > run)
  graded_rating:
    label: Interpolated rating
    unit: BU/m
    lazy: true
    formula:
      wind: 'graded ? interpolate(product_rows, "wind", {length_from: run}) : nil'
      earthquake: 'graded ? interpolate(product_rows, "earthquake", {length_from: run}) : nil'
  foundation_row:
    takes: [length_to_height]
    look_up: foundation_wall
    only: .length_to_height_over == 0 || length_to_height > .length_to_height_over
    greatest: length_to_height_over
  foundation_rating:
    unit: BU/m
    clause: Table 5.11
    lazy: true
    formula: 'foundation_wall ? foundation_row(run / height).bu_per_m : nil'
  near_names:
    lazy: true
    formula:
      - {when: listed || foundation_wall || !given(type), then: '""'}
      - otherwise: (" (did you mean " + nearest(tables.products, "type", type) + "?)") ?? ""
  rating:
    note: In BU/m, or in BU for an item.
    formula:
      - when: graded && given(claimed_rating)
        then: max(stepped_rating, min(claimed_rating, graded_rating))
      - {when: listed, then: stepped_rating}
      - {when: foundation_wall, then: foundation_rating}
      - {when: given(own_rating), then: own_rating}
      - {when: given(claimed_bu), then: 'using(type, claimed_rating)'}
      - otherwise: using(type, missing("“" + type + "” is not in the product list" + near_names), own_rating)
  over_timber_cap:
    label: May be rated above a timber floor's cap
    lazy: true
    formula: wall && (!tabulated || any(product_rows, max(.wind, .earthquake) > 120))
  height_before_cap:
    label: Claimed with the height factor before the cap
    note: GIB's software has been reported to work so. A claim is credited up to that figure.
    formula:
      - {when: '!given(claimed_bu) || !wall || height <= 2.4', then: false}
      - otherwise: (listed || given(own_rating)) && ((min(rating, claimed_rating) > cap) ?? false)
  capacity:
    unit: BU
    note: The cap comes before the height factor, since it limits uplift, which grows with height.
    formula:
      - {when: earns_nothing, then: 0}
      - when: specific_design
        then: 'number == 0 ? 0 : min(known(claimed_bu, own_rating * reach))'
      - {when: per_item, then: rating * angle_factor * number}
      - {when: '!wall', then: rating * counted_length * angle_factor * number}
      - when: height_before_cap
        then: min(claimed_bu, min(rating * height_factor, cap) * counted_length * angle_factor * number)
      - otherwise: min(rating, cap) * counted_length * height_factor * angle_factor * number
  stepped_capacity:
    label: Capacity on the published ratings
    unit: BU
    formula:
      - {when: earns_nothing || !graded && !height_before_cap, then: capacity}
      - {when: wall, then: 'min(stepped_rating ?? rating, cap) * reach'}
      - otherwise: stepped_rating * reach
  earned_for_earthquake:
    unit: BU
    lazy: true
    note: By one element of its count, since a claim may be for each.
    formula: for_case("earthquake", capacity) / number

  cited:
    takes: [row]
    formula: row.maker + ", " + row.edition + " (" + source(row) + ", " + row.trust + ")"
  listed_source:
    lazy: true
    formula: 'foundation_wall ? "NZS 3604 Table 5.11, second-hand" : cited(rated_row ?? product)'
  rating_source:
    lazy: true
    formula:
      - {when: specific_design, then: '"the engineer''s design"'}
      - {when: listed || foundation_wall, then: listed_source}
      - {when: earns_nothing, then: '"no bracing"'}
      - {when: given(wind_rating) || given(earthquake_rating), then: '"the plan''s own rating"'}
      - {when: given(wind_bu) || given(earthquake_bu), then: '"the plan''s claimed BU"'}
      - otherwise: '"not known"'

  stated_rating:
    unit: BU/m
    note: The plan's own rating or claimed BU per metre; failing both, the listed rating held to the cap.
    formula: own_rating ?? (claimed_bu / (run * number)) ?? min(stepped_rating, cap)
  claim:
    unit: BU
    lazy: true
    note: The claimed BU or, for a listed product, what the plan's own rating would earn.
    formula:
      - {when: given(claimed_bu), then: claimed_bu}
      - {when: '!listed || !given(own_rating)', then: nil}
      - {when: wall, then: 'min(own_rating, cap) * reach'}
      - otherwise: own_rating * reach
