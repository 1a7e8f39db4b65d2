title: Every level of the building is scheduled
clause: Section 5
why: A storey or a subfloor that is left out of the schedule would otherwise pass unseen.
remedy: Please supply the bracing schedule for the missing level.
each: plan
when: any(blocks, given(.level) || .suspended)
otherwise: unchecked
tests:
  - require: has_upper || !has_lower
    says: A lower storey is scheduled but no upper storey, so the upper storey is not checked
  - require: has_lower || !has_upper
    says: An upper storey is scheduled but no lower storey, so the lower storey is not checked
  - require: has_walls || !has_subfloor
    says: A subfloor is scheduled but no walls over it, so the walls are not checked
  - require: has_subfloor || !needs_subfloor || any(blocks, .unnamed_subfloor && len(.elements) > 0)
    says: The building stands on piles or a perimeter wall but no subfloor is scheduled, so the subfloor is not checked
examples:
  - {plan: "Block,Level\nGround,lower\nFirst,upper", expect: pass}
  - {plan: "Block,Level\nGround,lower", expect: unchecked}
  - {plan: "Block,Level\nFirst,upper", expect: unchecked}
  - {plan: "Block,Level\nPiles,subfloor", expect: unchecked}
  - {plan: "Block,Level,Foundation\nHouse,single,piles", expect: unchecked}
  - {plan: "Block,Level,Foundation\nHouse,single,slab\nDeck,deck,piles", expect: pass}
  - {plan: "Block,Foundation\nHouse,piles", expect: unchecked}
  - {plan: "Block,Floor\nHouse,timber", expect: none}
