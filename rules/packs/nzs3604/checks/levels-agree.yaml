title: Storeys, Level, Foundation and the blocks scheduled tell one story
clause: Section 5; Tables 5.5 to 5.10
why: Each of them chooses a demand table, and a storey that is left out or misnamed is checked against too little.
remedy: Please confirm the number of storeys and the foundation, and schedule each level as a block.
each: plan
otherwise: doubt
tests:
  - when: most_storeys.storeys == 2 && has_walls && !has_lower && !has_upper
    require: len(wall_storeys) > 1 && !all(wall_storeys, .storey == "single")
    cells: [most_storeys.storeys, first(wall_storeys).level]
    says: The building is stated to have two storeys, but no lower and upper storey are scheduled
  - when: has_lower && has_upper && any(wall_storeys, given(.storeys))
    require: most_storeys.storeys > 1
    cells: [most_storeys.storeys, first(lower_storeys).level]
    says: The building is stated to have one storey, but a lower and an upper storey are scheduled
  - when: two_on_subfloor
    require: any(subfloors, .storeys > 1)
    cells: [first(subfloors).storeys, first(lower_storeys).level]
    says: The subfloor is stated to carry one storey, but a lower and an upper storey stand on it
  - when: has_subfloor && has_walls
    require: any(ground_storeys, .suspended || .founded_on != "slab" && .floor_kind == "timber")
    cells: [first(ground_storeys).foundation ?? first(ground_storeys).floor, first(subfloors).level]
    says: A subfloor is scheduled, but every storey over it is stated to be on a slab
  - when: has_subfloor && any(ground_storeys, .founded_on == "tied perimeter wall")
    require: any(subfloors, .founded_on != "piles")
    cells: [first(ground_storeys).foundation, first(subfloors).foundation]
    says: The walls are stated to stand on a tied perimeter wall, but the subfloor on piles
  - actual: floors_named
    at_most: 2
    cells: [most_storeys.storeys]
    says: The blocks' names count {actual} floors, and the standard stops at {limit}
    asks: If they are split levels, please give each its Level.
  - when: len(wall_storeys) > 2
    require: '!any(wall_storeys, .named_between)'
    cells: [most_storeys.storeys]
    says: A block is named as a middle floor, and the standard stops at two storeys
    asks: How many storeys are there?
  - when: floors_named == 2 && !given(most_storeys)
    require: '!all(wall_storeys, .storey == "single")'
    cells: [first(wall_storeys).level]
    says: The blocks' names count two floors, but each has the Level of a single storey
    asks: If they are split levels, please state that Storeys is 1.
  - each: block
    when: named_aloft
    require: floor_kind == "timber"
    cells: [floor]
    says: "{subject} is named as an upper floor, but has no Level, and its Floor of concrete raises the cap on ratings"
    asks: Is it an upper storey?
  - each: block
    when: storey == "deck" && given(roof_pitch) && !has_walls
    require: '!any(elements, !.pile && given(.height) && .height >= 2)'
    cells: [level, roof_pitch]
    says: "{subject} is stated to be a deck, which has no wind demand, but it has a roof and full-height walls"
examples:
  - {plan: "Block,Floor\nGround floor east,concrete\nSecond floor east,concrete", expect: unchecked}
  - {plan: "Block,Floor\nUnit 1 ground floor,concrete\nUnit 2 ground floor,concrete", expect: pass}
  - {plan: "Block,Floor\nGF,timber\nFF,timber\nSF,timber", expect: unchecked}
  - {plan: "Block,Floor\nLower,timber\nGround,timber\nUpper,timber", expect: unchecked}
  - {plan: "Block,Floor\nLower,timber\nMiddle,timber\nUpper,timber", expect: unchecked}
  - {plan: "Block,Floor\nEast,timber\nMiddle,timber\nWest,timber", expect: pass}
  - {given: {floor: concrete}, plan: "Block,Type,Length\nHouse,GS1-N,2\nLoft,BLP-H,2", expect: unchecked}
  - {given: {floor: concrete}, plan: "Block,Type,Length\nHouse,BLP-H,2\nLoft,GS1-N,2", expect: pass}
  - {plan: "Block,Level\nHouse lower,single\nHouse upper,single", expect: unchecked}
  - {plan: "Block,Level\nLower,single\nUpper,single", expect: unchecked}
  - {plan: "Block,Floor\nLower garage,concrete\nUpper garage,concrete", expect: pass}
  - {plan: "Block,Floor\nLevel 2,concrete\nLevel 3,concrete", expect: unchecked}
  - {plan: "Level,deck\nRoof pitch,25\nDirection,Line,Type,Height\nAcross,A,EP1,2.4", expect: unchecked}
  - {plan: "Block,Level,Storeys\nGround,lower,2\nFirst,upper,2\nGarage,single,2", expect: pass}
  - {plan: "Block,Level,Storeys\nHouse,single,2", expect: unchecked}
  - {plan: "Block,Storeys\nHouse,2", expect: unchecked}
  - {plan: "Block,Level,Storeys\nGround,lower,1\nFirst,upper,1", expect: unchecked}
  - {plan: "Block,Level,Storeys\nGround,lower,2\nFirst,upper,2\nPiles,subfloor,1", expect: unchecked}
  - {plan: "Block,Level,Foundation\nHouse,single,slab\nPiles,subfloor,piles", expect: unchecked}
  - {plan: "Block,Level,Floor\nHouse,single,concrete\nPiles,subfloor,timber", expect: unchecked}
  - {plan: "Block,Level,Foundation\nHouse,single,piles\nGarage,single,slab\nPiles,subfloor,piles", expect: pass}
  - {plan: "Block,Level,Foundation\nHouse,single,tied perimeter wall\nPiles,subfloor,piles", expect: unchecked}
  - {plan: "Block,Floor\nLevel 1 east,timber\nLevel 1 west,timber\nLevel 2,timber", expect: pass}
  - {plan: "Block,Floor\nLevel 1,timber\nLevel 2,timber\nLevel 3,timber", expect: unchecked}
  - {plan: "Block,Level\nGround,lower\nFirst floor,lower\nSecond floor,upper", expect: unchecked}
  - {plan: "Block,Level\nLevel 1,lower\nLevel 2,single\nLevel 3,upper", expect: pass}
  - {plan: "Block,Level\nBottom,lower\nMiddle floor,lower\nTop,upper", expect: unchecked}
  - {plan: "Block,Level\nLevel 1,single\nLevel 2,single", expect: unchecked}
