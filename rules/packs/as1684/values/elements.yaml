element:
  product:
    formula: 'row(tables.products, {type: type})'
  listed:
    label: A listed type
    formula: given(product)
  nominal:
    label: Nominal bracing
    note: A type that is not listed is nominal if its name says so.
    formula: 'listed ? product.nominal == "yes" : lower(type ?? "") contains "nominal"'
  full_rate:
    unit: kN/m
    clause: Table 8.18
    note: For a listed type, the lesser of its listed rate and the plan's Rating.
    formula: >
      listed ? (given(rating) ? min(product.kn_per_m, rating) : product.kn_per_m) :
      given(rating) ? rating :
      using(type, missing("“" + type + "” is not a listed type (" + join(map(tables.products, .type), ", ") + ")"), rating)
  narrow:
    label: Narrower than the length for its full rate
    formula: given(product.full_rate_from) && length < product.full_rate_from
  narrow_factor:
    label: Narrow panel factor
    note: Type g has half its rate at 0.6 m, rising in a straight line to the whole at 0.9 m.
    formula: >
      !narrow ? 1 : length <= product.min_length ? 0.5 :
      0.5 + 0.5 * (length - product.min_length) / (product.full_rate_from - product.min_length)
  rate:
    unit: kN/m
    formula: 'narrow ? full_rate * narrow_factor : full_rate'
  too_short:
    label: Shorter than its type allows
    formula: listed && length < product.min_length
  counted_length:
    unit: m
    note: A brace under its least length counts for nothing; over its greatest, only that much counts.
    formula: 'too_short ? 0 : given(product.max_length) && length > product.max_length ? min(length, product.max_length) : length'
  height_factor:
    formula: 'height <= 2.7 ? 1 : interpolate(tables.height_factor, "factor", {height: height})'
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
    formula: >
      !listed ? (given(rating) ? "the plan's own Rating" : "not known") :
      given(rating) && rating < product.kn_per_m ? "the plan's own Rating, which is less than the listed rate" :
      product.description + " (" + source(product) + ", " + product.trust + ")"
