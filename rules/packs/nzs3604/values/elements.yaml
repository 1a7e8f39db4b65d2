# What kind of thing an element is, and how much of it counts. Its ratings are in ratings.yaml.
element:
  product_rows:
    formula: 'rows(tables.products, {type: type ?? ""})'
  listed:
    label: In the product list
    formula: len(product_rows) > 0
  tabulated:
    label: Has a published rating
    lazy: true
    formula: listed
  product:
    formula: 'listed ? first(product_rows) : nil'
  foundation_wall:
    formula: '!listed && (type ?? "") == "Foundation wall"'
  unbraced:
    note: A wall that is listed so that a repair can use it, and that holds no bracing.
    formula: '!listed && (type ?? "") == "Unbraced"'
  pile:
    note: A listed item that needs no Length, or anything else that is called a pile.
    formula: 'listed ? !given(product.length_from) : (type ?? "") matches "\\bpiles?\\b"'
  bracing_pile:
    label: Anchor or braced pile
    formula: pile && !earns_nothing && type matches "\\b(anchor|braced) pile"
  unknown_support:
    label: Might be an anchor or braced pile
    lazy: true
    formula: 'per_item && !listed && !unbraced && !bracing_pile && !((type ?? "") matches "cantilever|driven|ordinary")'
  family:
    note: The listed product that an unlisted name, such as GS1, plainly belongs with.
    formula: 'listed || !given(type) ? nil : first(filter(tables.families, lower(type) contains .stem))'
  made_by_gib:
    lazy: true
    formula:
      - {when: listed, then: product.maker matches "gib"}
      - otherwise: ((family.maker ?? supplier ?? "") + " " + (type ?? "")) matches "gib|braceline"
  needs_hold_downs:
    lazy: true
    formula: ((rated_row ?? product).hold_downs ?? family.hold_downs ?? "no") == "yes"
  lined_both_sides:
    label: Lined on both sides
    lazy: true
    formula: '((listed ? product : row(tables.products, {type: family.type})).two_sided ?? "no") == "yes"'
  older_lining:
    lazy: true
    formula: listed && product.edition contains "SR305"
  specific_design:
    label: Designed by an engineer
    note: A listed product keeps its listed rating, whoever supplies it.
    formula:
      - when: tabulated || given(family) || foundation_wall && under_floor
        then: false
      - {when: given(engineered), then: engineered}
      - otherwise: (supplier ?? "") matches "\\bengineers?\\b|\\bs\\.?e\\.?d\\b|specific"
  misplaced:
    label: Out of its place
    note: Piles and foundation walls brace only a subfloor or deck, and plasterboard only a storey above one.
    formula:
      - when: under_floor
        then: made_by_gib || (type ?? "") matches "plaster|gyp|^lath|^sheet [12]$"
      - otherwise: (pile || foundation_wall && !specific_design) && !unnamed_subfloor
  earns_nothing:
    formula: misplaced || unbraced || pile && type matches "ordinary"

  identity:
    lazy: true
    note: For finding one wall twice. A bare number is no mark.
    formula: '!pile && name matches "[a-z]" ? lower(name) + " " + type + " " + run + " " + skew : nil'

  run:
    label: Length
    unit: m
    quiet: true
    formula: 'given(length_or_count) && !given(length) && !pile ? length_or_count : length'
  number:
    label: Count
    quiet: true
    note: A whole figure under a pile's Length may be a count. It is taken as one only if the claimed BU bear that out.
    formula:
      - {when: '!pile || given(count)', then: count}
      - {when: given(length_or_count), then: floor(length_or_count)}
      - {when: '!given(length) || length <= 1 || length != floor(length)', then: count}
      - when: (earthquake_bu == length * (product.earthquake ?? earthquake_rating)) ?? false
        then: floor(length)
      - otherwise: missing("the figure under a pile's Length may be a number of piles, and Count is not given")
  per_item:
    label: Rated per item
    formula: 'listed ? product.per == "each" : pile || under_floor && !foundation_wall && !given(run)'
  wall:
    label: Wall, rated per metre
    formula: '!under_floor && !per_item && !specific_design && !unbraced'
  uses_height:
    lazy: true
    formula: wall || foundation_wall
  shortest:
    label: Shortest rated length
    unit: m
    formula: 'listed && !pile ? min(map(product_rows, .length_from)) : nil'
  rated_row:
    note: The row with the greatest length_from that is not above the length. Longer is not always stronger.
    formula:
      - {when: pile || !listed, then: product}
      - {when: run < shortest, then: nil}
      - otherwise: first(next_down(product_rows, "length_from", run))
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
    formula:
      - {when: skew == 0, then: 1}
      - {when: skew == 30, then: 0.87}
      - {when: skew == 45, then: 0.7}
      - {when: skew == 60, then: 0.5}
      - otherwise: cos(skew)
  reach:
    label: Effective length
    note: What one BU of rating earns.
    formula:
      - {when: per_item, then: angle_factor * number}
      - {when: wall, then: counted_length * height_factor * angle_factor * number}
      - otherwise: counted_length * angle_factor * number
