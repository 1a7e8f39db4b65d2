block:
  storey:
    label: Level
    quiet: true
    note: A block with no Level is a storey of walls.
    formula: level ?? "walls"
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
    formula: >
      storey == "upper" || founded_on == "piles" ? "timber" :
      floor ?? (storey in ["single", "lower"] && founded_on == "slab" ? "concrete" : "timber")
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
    formula: (roof_pitch ?? 90) > 25 && any(directions, given(.wind_from_tables) && .rests_on_wind_tables) && storey != "deck"

plan:
  has_lower:
    label: Some lower storey is scheduled
    formula: any(blocks, .storey == "lower")
  has_upper:
    label: Some upper storey is scheduled
    formula: any(blocks, .storey == "upper")
  has_subfloor:
    label: Some subfloor is scheduled
    formula: any(blocks, .storey == "subfloor")
  has_walls:
    label: Some storey of walls is scheduled
    formula: any(blocks, .storey in ["single", "lower", "walls"])
  needs_subfloor:
    label: Some storey stands on piles or a perimeter wall
    formula: any(blocks, .suspended)
  roofed_blocks:
    formula: filter(blocks, !.under_floor || given(.roof_weight))

roof:
  roofing:
    label: Roof weight
    note: A roof that gives no weight takes the heaviest of the blocks'.
    formula: 'roof_weight ?? (len(roofed_blocks) == 0 ? roof_weight : any(roofed_blocks, .roof_weight == "heavy") ? "heavy" : "light")'
  area_per_brace:
    unit: m²
    clause: Table 10.16
    formula: 'roofing == "heavy" ? 25 : 50'
  exempt:
    formula: sarking || (roof_area ?? 6) < 6 || (roof_pitch ?? max(map(roofed_blocks, .roof_pitch)) ?? 5) < 5
