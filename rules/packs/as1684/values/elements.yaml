element:
  product:
    formula: 'row(tables.products, {type: type})'
  listed:
    label: A listed type
    formula: given(product)
  named_as_lining:
    lazy: true
    quiet: true
    formula: (type ?? "") matches "plaster|gyprock|gypsum|drywall|villaboard|lining|lined|^(pb|gib)"
  named_as_structural:
    lazy: true
    quiet: true
    formula: (type ?? "") matches "ply|osb|hardboard|strap|angle|steel"
  nominal:
    label: Nominal bracing
    note: A type that is not listed is nominal if its name says so, or if it is rated no higher than a lined wall.
    formula:
      - {when: listed, then: product.nominal == "yes"}
      - {when: '(type ?? "") matches "nominal" || named_as_lining && !named_as_structural', then: "true"}
      - otherwise: given(rating) && rating <= 0.75
  lining_rate:
    lazy: true
    label: Rate of a lined wall
    unit: kN/m
    clause: 8.3.6.3
    formula: '(type ?? "") matches "(one|1|single).side" ? 0.45 : 0.75'
  unlisted:
    lazy: true
    quiet: true
    formula: '"“" + type + "” is not a listed type (" + join(map(tables.products, .type), ", ") + ")"'
  full_rate:
    unit: kN/m
    clause: Table 8.18
    note: The plan's Rating counts up to the listed rate or, for a lining under another name, that of a lined wall.
    formula:
      - {when: listed && given(rating), then: "min(product.kn_per_m, rating)"}
      - {when: listed, then: product.kn_per_m}
      - {when: "!given(rating)", then: "using(missing(unlisted), rating)"}
      - {when: nominal, then: "min(lining_rate, rating)"}
      - otherwise: rating
  narrow:
    label: Narrower than the length for its full rate
    formula: given(product.full_rate_from) && length < product.full_rate_from
  narrow_factor:
    label: Narrow panel factor
    note: Type g has half its rate at 0.6 m, rising in a straight line to the whole at 0.9 m.
    formula:
      - {when: "!narrow", then: 1}
      - {when: length <= product.min_length, then: 0.5}
      - otherwise: 0.5 + 0.5 * (length - product.min_length) / (product.full_rate_from - product.min_length)
  rate:
    unit: kN/m
    formula: 'narrow ? full_rate * narrow_factor : full_rate'
  least_length:
    unit: m
    quiet: true
    formula: 'listed ? product.min_length : nominal ? 0.45 : 0'
  too_short:
    label: Shorter than its type allows
    formula: (listed || nominal) && length < least_length
  counted_length:
    unit: m
    note: A brace under its least length counts for nothing; over its greatest, only that much counts.
    formula:
      - {when: too_short, then: 0}
      - {when: given(product.max_length) && length > product.max_length, then: product.max_length}
      - otherwise: length
  wall_height:
    unit: m
    quiet: true
    note: A wall that gives no Height is as high as the highest ceiling that its block's faces give, if that is more.
    formula: '!given(height) && (highest_ceiling ?? 0) > height ? highest_ceiling : height'
  height_factor:
    formula: 'wall_height <= 2.7 ? 1 : interpolate(tables.height_factor, "factor", {height: wall_height})'
  capacity_of_one:
    unit: kN
    formula: rate * counted_length * height_factor
  capacity:
    unit: kN
    formula: capacity_of_one * count
  braces:
    label: Adds bracing
    formula: rate * counted_length * count > 0
  rate_source:
    formula:
      - when: listed && given(rating) && rating < product.kn_per_m
        then: '"the plan''s own Rating, which is less than the listed rate"'
      - when: listed
        then: product.description + " (" + source(product) + ", " + product.trust + ")"
      - {when: "!given(rating)", then: '"not known"'}
      - {when: rating > full_rate, then: '"nominal bracing, which is less than the plan''s own Rating"'}
      - otherwise: '"the plan''s own Rating"'
