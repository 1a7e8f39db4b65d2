opening:
  only_named:
    label: Has no size, and needs none
    quiet: true
    note: A column headed Opening may say "none", or only name what the wall's Opening area is made of.
    formula:
      - {when: given(opening_width) || given(opening_height), then: "false"}
      - otherwise: area_is_stated || (name ?? "") matches "^(n|no|none|nil|0)$"
  own_area:
    label: Area
    unit: m²
    formula: 'only_named ? 0 : opening_width * opening_height'
  far_side:
    unit: m
    formula: opening_position + opening_width
  tall:
    label: Placed, and over half the panel's height
    clause: 4.9.3
    formula: given(opening_position) && opening_height > height / 2
  pier:
    label: Wall left since the last tall opening
    unit: m
    formula: opening_position - max(map(filter(earlier, .tall), .far_side))
  leads:
    label: The first of its group
    note: Tall openings under 300 mm apart are a group, and count as the rectangle that encloses them.
    formula: tall && (!any(earlier, .tall) || pier >= 0.3)
  group_number:
    quiet: true
    formula: 'count(earlier, .leads) + (leads ? 1 : 0)'
  group:
    formula: filter(element.openings, .tall && .group_number == group_number)
  group_start:
    unit: m
    formula: min(map(group, .opening_position))
  group_end:
    unit: m
    formula: max(map(group, .far_side))
  group_height:
    unit: m
    note: Without every Sill height, the openings' heads are taken to be level.
    formula:
      - when: all(group, given(.sill_height))
        then: max(map(group, .sill_height + .opening_height)) - min(map(group, .sill_height))
      - otherwise: max(map(group, .opening_height))
  at_start:
    label: Tall, and under 300 mm from the first corner
    formula: tall && group_start < 0.3 && corners in ["both", "start"]
  at_end:
    label: Tall, and under 300 mm from the far corner
    formula: tall && length - group_end < 0.3 && corners in ["both", "end"]
  counted_area:
    unit: m²
    clause: 4.9.3
    formula:
      - {when: "!tall", then: own_area}
      - {when: at_start || at_end || !leads, then: 0}
      - otherwise: (group_end - group_start) * group_height

element:
  area_is_stated:
    label: An area of openings is given
    quiet: true
    formula: given(opening_area) || given(window_area) || given(door_area)
  stated_area:
    label: Stated area of openings
    unit: m²
    quiet: true
    formula:
      - when: given(window_area) || given(door_area)
        then: max(opening_area, (window_area ?? 0) + (door_area ?? 0))
      - otherwise: opening_area
  has_openings:
    formula: any(openings, !.only_named) || stated_area > 0
  lost_at_start:
    lazy: true
    label: Length disregarded at the first corner
    unit: m
    formula: total(filter(openings, .at_start && .leads), .group_end)
  lost_at_end:
    lazy: true
    label: Length disregarded at the far corner
    unit: m
    formula: total(filter(openings, .at_end && .leads), length - .group_start)
  counted_length:
    label: Length
    unit: m
    clause: 4.9.3
    note: Less the wall up to and including a tall opening near a corner.
    formula: 'len(openings) == 0 ? length : max(0, length - lost_at_start - lost_at_end)'
  listed_area:
    label: Area of the listed openings
    unit: m²
    formula: total(openings, .own_area)
  counted_openings:
    label: Opening area
    unit: m²
    clause: 4.9.3
    note: Any stated Opening area beyond that of the listed openings counts too.
    formula:
      - {when: len(openings) == 0, then: stated_area}
      - when: area_is_stated && stated_area > listed_area
        then: sum(openings, .counted_area) + stated_area - listed_area
      - otherwise: sum(openings, .counted_area)
