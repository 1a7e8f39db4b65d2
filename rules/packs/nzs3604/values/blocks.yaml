block:
  storey:
    label: Level
    quiet: true
    note: A block with no Level is a storey of walls.
    formula: level ?? "walls"
  table_level:
    label: Level
    quiet: true
    note: A building of one storey on a slab has no other level.
    formula:
      - {when: '!given(level) && (storeys ?? 0) == 1 && founded_on == "slab"', then: '"single"'}
      - otherwise: level
  under_floor:
    label: Subfloor or deck
    formula: storey in ["subfloor", "deck"]
  founded_on:
    label: Foundation
    quiet: true
    formula: foundation ?? "not given"
  suspended:
    label: Stands on piles or a perimeter wall
    formula: '!under_floor && founded_on in ["piles", "perimeter wall", "tied perimeter wall"]'
  floor_kind:
    label: Floor
    note: An upper storey, or a block on piles, is timber whatever Floor it inherits.
    formula:
      - when: storey == "upper" || founded_on == "piles"
        then: '"timber"'
      - {when: given(floor), then: floor}
      - when: storey in ["single", "lower"] && founded_on == "slab"
        then: '"concrete"'
      - when: storey == "walls" && founded_on == "slab" && (storeys ?? len(plan.blocks)) == 1
        then: '"concrete"'
      - otherwise: '"timber"'
  cap:
    unit: BU/m
    note: The most that hold-downs into the floor can deliver.
    formula: 'floor_kind == "concrete" ? 150 : 120'
  has_across:
    label: Bracing across is scheduled
    formula: any(directions, .name == "across" && len(.lines) > 0)
  has_along:
    label: Bracing along is scheduled
    formula: any(directions, .name == "along" && len(.lines) > 0)
  heights_given:
    label: Every wall's Height is given
    formula: '!any(elements, .uses_height && !given(.height))'
  uses_eaves:
    label: The wind demand uses Eaves
    formula: (roof_pitch ?? 90) > 25 && any(directions, .rests_on_wind_tables)
  unnamed_subfloor:
    label: Has no Level, and only piles or foundation walls
    formula: '!given(level) && !any(elements, !.pile && !.foundation_wall)'
  floor_number:
    note: As the block's name gives it. The ground floor is 0.
    formula:
      - {when: under_floor || unnamed_subfloor && len(elements) > 0 || !given(name), then: nil}
      - {when: name matches "^basement|^lower ground", then: -1}
      - {when: 'name matches "^ground|^gf$|\\bground (fl|stor|lev)|(level|lvl|^floor|^store?y|^l) ?00?$"', then: 0}
      - when: 'name matches "^(first|1st|ff)$|\\b(first|1st) (fl|sto|le)|(level|lvl|^floor|^store?y|^l) ?0?1(\\D|$)"'
        then: 1
      - when: 'name matches "^(second|2nd|sf)$|(second|2nd) (fl|sto|le)|(level|lvl|^floor|^store?y|^l) ?0?2(\\D|$)"'
        then: 2
      - when: 'name matches "^(third|3rd)$|\\b(third|3rd) (fl|sto|le)|(level|lvl|^floor|^store?y|^l) ?0?3(\\D|$)"'
        then: 3
      - when: 'name matches "^(fourth|4th)$|\\b(fourth|4th) (fl|sto|le)|(level|lvl|^floor|^store?y|^l) ?0?4(\\D|$)"'
        then: 4
      - when: 'name matches "(^|\\W)(lower|downstairs)( floor| level| store?y)?\\W?$"'
        then: 'has_ground_floor ? -1 : 0'
      - {when: 'name matches "(^|\\W)(upper|upstairs)( floor| level| store?y)?\\W?$"', then: 1}
      - otherwise: nil
  named_between:
    label: Named as a middle floor
    lazy: true
    formula:
      - {when: (name ?? "") matches "^mid(dle)?$", then: has_lower || has_upper}
      - otherwise: (name ?? "") matches "^mid(dle)?[ -]*(floor|level|store?y)"
  named_aloft:
    label: Named as standing above another block
    lazy: true
    formula:
      - {when: given(level) || !given(name), then: false}
      - {when: (floor_number > lowest_floor) ?? false, then: true}
      - when: len(wall_storeys) > 1 && name matches "\\b(upper|upstairs|top|mezz(anine)?|loft|attic)\\b"
        then: any(elements, .over_timber_cap)
      - otherwise: false
  footing:
    label: Foundation
    quiet: true
    note: >
      An upper storey that states no Foundation has that of the storeys beneath it, where they agree. A single storey
      with a concrete floor is on a slab, since the standard has no suspended concrete floor.
    formula:
      - {when: '!given(foundation) && storey == "single" && given(floor) && floor == "concrete"', then: '"slab"'}
      - {when: given(foundation) || storey != "upper", then: foundation}
      - when: len(distinct(map(lower_storeys, .founded_on))) == 1
        then: first(lower_storeys).foundation
      - otherwise: foundation
  stands_alone:
    label: No other block of walls adjoins it
    formula:
      - {when: under_floor, then: false}
      - {when: storey == "upper", then: 'count(blocks, .storey == "upper") == 1'}
      - otherwise: len(ground_storeys) == 1
  carried_by:
    note: The blocks of which one stands beneath this one.
    formula:
      - {when: storey == "upper" && has_lower, then: lower_storeys}
      - {when: suspended && has_subfloor, then: subfloors}
      - otherwise: nil

plan:
  subfloors:
    formula: filter(blocks, .storey == "subfloor")
  lower_storeys:
    formula: filter(blocks, .storey == "lower")
  wall_storeys:
    formula: filter(blocks, !.under_floor)
  ground_storeys:
    formula: filter(wall_storeys, .storey != "upper")
  has_lower:
    label: Some lower storey is scheduled
    formula: len(lower_storeys) > 0
  has_upper:
    label: Some upper storey is scheduled
    formula: any(blocks, .storey == "upper")
  has_single:
    label: Some single storey is scheduled
    formula: any(blocks, .storey == "single")
  has_subfloor:
    label: Some subfloor is scheduled
    formula: len(subfloors) > 0
  has_walls:
    label: Some storey of walls is scheduled
    formula: len(ground_storeys) > 0
  needs_subfloor:
    label: Some storey stands on piles or a perimeter wall
    formula: any(blocks, .suspended)
  two_on_subfloor:
    label: Two storeys stand on a subfloor
    formula: has_subfloor && any(lower_storeys, .suspended || !has_single && .founded_on != "slab")
  most_storeys:
    note: The block that states the most storeys.
    formula: greatest(filter(blocks, given(.storeys)), "storeys")
  numbered_storeys:
    note: A single storey beside two others is a split level, and adds no height.
    formula: filter(blocks, given(.floor_number) && !(.storey == "single" && has_lower))
  has_ground_floor:
    formula: any(blocks, (.name ?? "") matches "^ground( floor| level)?$")
  lowest_floor:
    formula: min(map(numbered_storeys, .floor_number))
  floors_named:
    label: Floors that the blocks' names count
    formula: len(distinct(map(numbered_storeys, .floor_number)))
