element:
  product_rows:
    formula: 'rows(tables.products, {type: type ?? ""})'
  listed:
    label: In the product list
    formula: len(product_rows) > 0
  product:
    formula: 'listed ? first(product_rows) : nil'
  foundation_wall:
    formula: '!listed && (type ?? "") == "Foundation wall"'
  pile:
    note: A listed item that needs no Length.
    formula: listed && !given(product.length_from)
  run:
    label: Length
    unit: m
    quiet: true
    formula: 'given(length_or_count) && !given(length) && !pile ? length_or_count : length'
  number:
    label: Count
    quiet: true
    formula: 'pile && given(length_or_count) && !given(count) ? floor(length_or_count) : count'
  per_item:
    label: Rated per item
    formula: 'listed ? product.per == "each" : under_floor && !foundation_wall && !given(run)'
  wall:
    label: Wall, rated per metre
    formula: '!under_floor && !per_item'
  uses_height:
    formula: wall || foundation_wall
  shortest:
    label: Shortest rated length
    unit: m
    formula: 'listed && !pile ? min(map(product_rows, .length_from)) : nil'
  rated_row:
    note: The row with the greatest length_from that is not above the length. Longer is not always stronger.
    formula: 'pile || !listed ? product : run < shortest ? nil : first(next_down(product_rows, "length_from", run))'
  counted_length:
    label: Length
    unit: m
    note: Beyond a product's longest rated length, only that much counts.
    formula: 'given(rated_row.length_to) && run > rated_row.length_to ? rated_row.length_to : run'
  height_factor:
    clause: 8.3.1.4
    formula: min(1, 2.4 / height)
  skew:
    label: Angle
    unit: °
    quiet: true
    formula: min(abs(angle), 180 - abs(angle))
  angle_factor:
    clause: 5.4.4
    note: BRANZ prints only the factor for 30°; those for 45° and 60° are the cosine, rounded down.
    formula: 'skew == 0 ? 1 : skew == 30 ? 0.87 : skew == 45 ? 0.7 : skew == 60 ? 0.5 : cos(skew)'
  reach:
    label: Effective length
    note: What one BU of rating earns.
    formula: >
      per_item ? angle_factor * number :
      wall ? counted_length * height_factor * angle_factor * number : counted_length * angle_factor * number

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
    formula: '!given(claimed_bu) ? own_rating : reach == 0 ? 0 : claimed_bu / reach'
  stepped_rating:
    label: Published rating
    note: An element shorter than every row earns nothing.
    formula:
      wind: '!listed ? nil : !pile && run < shortest ? 0 : rated_row.wind'
      earthquake: '!listed ? nil : !pile && run < shortest ? 0 : rated_row.earthquake'
  graded:
    label: Between two published lengths of a graded product
    note: GIB's software rates these higher than the stepped table does.
    formula: given(rated_row) && rated_row.graded == "yes" && !pile && any(product_rows, .length_from > run)
  graded_rating:
    label: Interpolated rating
    unit: BU/m
    formula:
      wind: 'graded ? interpolate(product_rows, "wind", {length_from: run}) : nil'
      earthquake: 'graded ? interpolate(product_rows, "earthquake", {length_from: run}) : nil'
  foundation_rating:
    unit: BU/m
    clause: Table 5.11
    formula: >
      !foundation_wall ? nil :
      greatest(filter(tables.foundation_wall, .length_to_height_over == 0 || run / height > .length_to_height_over), "length_to_height_over").bu_per_m
  near_names:
    formula: 'listed || foundation_wall || !given(type) ? "" : (" (did you mean " + nearest(tables.products, "type", type) + "?)") ?? ""'
  rating:
    note: In BU/m, or in BU for an item.
    formula: >
      graded && given(claimed_rating) ? max(stepped_rating, min(claimed_rating, graded_rating)) :
      listed ? stepped_rating :
      foundation_wall ? foundation_rating :
      given(own_rating) ? own_rating :
      given(claimed_bu) ? using(type, claimed_rating) :
      using(type, missing("“" + type + "” is not in the product list" + near_names), own_rating)
  capacity:
    unit: BU
    note: The cap comes before the height factor, since it limits uplift, which grows with height.
    formula: >
      per_item ? rating * angle_factor * number :
      wall ? min(rating, cap) * counted_length * height_factor * angle_factor * number :
      rating * counted_length * angle_factor * number
  stepped_capacity:
    label: Capacity on the published ratings
    unit: BU
    formula: '!graded ? capacity : wall ? min(stepped_rating, cap) * reach : stepped_rating * reach'
  listed_source:
    formula: >
      foundation_wall ? "NZS 3604 Table 5.11, second-hand" :
      product.maker + ", " + product.edition + " (" + source(rated_row ?? product) + ", " + (rated_row ?? product).trust + ")"
  rating_source:
    formula: >
      listed || foundation_wall ? listed_source :
      given(wind_rating) || given(earthquake_rating) ? "the plan's own rating" :
      given(wind_bu) || given(earthquake_bu) ? "the plan's claimed BU" : "not known"

  stated_rating:
    unit: BU/m
    note: The plan's own rating or claimed BU per metre; failing both, the listed rating held to the cap.
    formula: own_rating ?? (claimed_bu / (run * number)) ?? min(stepped_rating, cap)
  claim:
    unit: BU
    note: The claimed BU or, for a listed product, what the plan's own rating would earn.
    formula: 'claimed_bu ?? (!listed ? nil : wall ? min(own_rating, cap) * reach : own_rating * reach)'
