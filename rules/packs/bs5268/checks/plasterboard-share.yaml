title: Plasterboard adds no more than half of what the sheathing resists
clause: 4.7.4.1
why: Plasterboard may help the sheathed and separating walls, by half their resistance, but not stand in for them.
remedy: Please recalculate with plasterboard held to half the category 1 and 2 resistance.
each: direction
when: has_plasterboard
actual: plasterboard_resistance
at_most: plasterboard_allowance
unit: kN
otherwise: warn
says: "{subject} has {actual} from plasterboard; it counts only up to half the category 1 and 2 resistance, {limit}"
examples:
  - {given: {has_plasterboard: yes, plasterboard_resistance: 5, sheathing_resistance: 10}, expect: pass}
  - {given: {has_plasterboard: yes, plasterboard_resistance: 5.01, sheathing_resistance: 10}, expect: warn}
  - {plan: "Direction,Board,Length\nX,separating wall,6", expect: none}
