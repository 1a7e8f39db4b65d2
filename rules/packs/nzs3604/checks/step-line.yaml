title: A step in a floor or ceiling has a bracing line beneath it
clause: 5.1.5
why: A floor or ceiling cannot pass load across a step of more than 100 mm, so each side must deliver its own.
remedy: Please add a bracing line at the step, with elements that run up to the higher level.
each: step
when: '(given(step_height) || !(lower(name) in ["no", "n", "none", "nil"])) && step_height > 0.1'
actual: to_nearest_line
at_most: 0.1
unit: m
mark: step_position
says: "{subject} is {step_height} high, and {actual} from the nearest bracing line; there must be one within {limit}"
examples:
  - given: {step_position: 3.5, step_height: 0.3}
    plan: "Direction,Line,Position\nAcross,A,0\n,B,3.6\n\nDirection,Step,Step height\nAcross,Lounge,0.3"
    expect: pass
  - given: {step_position: 3.5}
    plan: "Direction,Line,Position\nAcross,A,0\n,B,6\n\nDirection,Step,Step height\nAcross,Lounge,0.3"
    expect: fail
    actual: 2.5
  - given: {step_position: 3.5}
    plan: "Direction,Line,Position\nAcross,A,2.8\n,B,3.5\n\nDirection,Step,Step height\nAcross,Lounge,0.3"
    expect: pass
  - given: {step_position: 3.5}
    plan: "Direction,Line,Position,Type\nAcross,A,0\n,B,,EP1\n\nDirection,Step,Step height\nAcross,Lounge,0.3"
    expect: unchecked
  - {plan: "Direction,Line,Position,Step\nAcross,A,0,No", expect: none}
  - {given: {step_height: 0.1}, expect: none}
