block:
  floor_number:
    note: From the block's name, with the ground floor as 0. It is unknown for a name that tells no floor.
    quiet: true
    formula:
      - {when: 'name matches "basement|lower ground"', then: -1}
      - {when: 'name matches "ground|lower|^gf\\b"', then: 0}
      - {when: 'name matches "(first|second|third) (wing|unit|plot|phase)"', then: nil}
      - {when: 'name matches "first|1st|^(ff|1f)\\b"', then: 1}
      - {when: 'name matches "second|2nd|^(sf|2f)\\b"', then: 2}
      - {when: 'name matches "third|3rd|^3f\\b"', then: 3}
      - {when: 'name matches "fourth|4th|^4f\\b"', then: 4}
      - {when: 'name matches "(level|store?y|floor|^l)\\W*0+\\b"', then: 0}
      - {when: 'name matches "(level|store?y|floor|^l)\\W*0?1\\b"', then: 1}
      - {when: 'name matches "(level|store?y|floor|^l)\\W*0?2\\b"', then: 2}
      - {when: 'name matches "(level|store?y|floor|^l)\\W*0?3\\b"', then: 3}
      - {when: 'name matches "(level|store?y|floor|^l)\\W*0?4\\b"', then: 4}
      - {when: 'name matches "(level|store?y|floor|^l)\\W*0?5\\b"', then: 5}
      - otherwise: nil
  at_top:
    label: Named as the upper storey
    quiet: true
    formula: '!given(floor_number) && (name ?? "") matches "upper|\\btop\\b"'
  annexe:
    label: Named as a part of some storey
    quiet: true
    formula: (name ?? "") matches "garage|extension|porch|conservatory|annex|\\bwing\\b"
  own_storey:
    label: Taken to be a storey of its own
    quiet: true
    formula: '!given(floor_number) && !at_top && !annexe'
  rank:
    quiet: true
    formula: 'at_top ? 99 : floor_number'
  storey_below:
    formula: 'max(filter(ranks, # < rank))'

plan:
  ranks:
    quiet: true
    formula: distinct(map(blocks, .rank))
  floors:
    quiet: true
    formula: distinct(map(filter(blocks, given(.floor_number)), .floor_number))
  has_top:
    quiet: true
    formula: any(blocks, .at_top)
  storeys_scheduled:
    label: Most storeys that the blocks could be
    formula: 'max(1, len(floors) + (has_top ? 1 : 0) + count(blocks, .own_storey))'
  storeys_named:
    label: Fewest storeys that the blocks' names allow
    formula:
      - {when: len(floors) == 0, then: "has_top ? 2 : 1"}
      - otherwise: 'max(max(floors) - min(1, min(floors)) + 1, has_top ? 2 : 1)'
