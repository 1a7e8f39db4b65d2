block:
  slack:
    label: Allowance beyond the stated dimension
    unit: m
    note: A metre, and any wing that is not a block of its own.
    formula: 1 + (wing_projection ?? 0)
  spanned_area:
    label: Area between the outermost lines
    unit: m²
    lazy: true
    formula: 'len(directions) == 2 ? first(directions).extent * last(directions).extent : nil'
  least_eaves_height:
    unit: m
    lazy: true
    note: 1.8 m of wall for one storey, and 2 m more where another stands on it.
    formula: 'storey == "lower" || storey == "subfloor" && (storeys ?? 1) > 1 ? 3.8 : 1.8'
  longest_slope:
    label: Greatest run of a roof slope
    unit: m
    lazy: true
    formula:
      - when: (roof_shape ?? "mono") == "mono"
        then: max(building_length, building_width) + 2 * eaves
      - otherwise: building_width + 2 * eaves
  twins:
    lazy: true
    note: Elements across whose mark, type, length and angle are also scheduled along.
    formula:
      - when: len(directions) == 2 && !marks_start_again
        then: shared(first(directions).elements, last(directions).elements, "identity")
      - otherwise: nil
  marks_start_again:
    lazy: true
    note: Where both directions letter their lines alike, like marks are chance, unless all the bracing is alike.
    formula: >
      (first(first(directions).lines).name == first(last(directions).lines).name &&
       first(directions).braced_length != last(directions).braced_length) ?? false

direction:
  wall_dimension:
    unit: m
    note: The side of the building that faces the load, and over which the lines are spread.
    formula: 'name == "across" ? building_length : building_width'
  line_dimension:
    label: Size of the building along the lines
    unit: m
    formula: 'name == "across" ? building_width : building_length'
  apparent_dimension:
    label: Size of the building along the lines, as its walls show it
    unit: m
    note: The longest outside wall, or the span of the other direction's lines if that is more. Neither serves alone.
    formula:
      - {when: given(line_dimension) || !stands_alone || outside_lines < 2, then: nil}
      - otherwise: max(max(map(lines, .held_length ?? 0)), (previous ?? next).extent)
  longest_element:
    label: Longest wall that the building has room for
    unit: m
    formula: line_dimension + slack
  braced_length:
    unit: m
    formula: total(lines, .braced_length)
  outside_length:
    label: Outside wall on the lines
    unit: m
    formula: total(lines, .held_length ?? 0)

line:
  braced_length:
    unit: m
    formula: total(elements, .scheduled_length)

element:
  scheduled_length:
    unit: m
    lazy: true
    formula: 'pile || unbraced ? 0 : (run ?? 0) * number'
