title: The walls in each direction resist the wind load
clause: "4.7"
why: The walls must carry the whole of the storey's wind load down to the floor below.
remedy: Please add or strengthen racking walls in this direction, or show that the wind load is lower.
each: direction
strength: true
actual: resistance
at_least: design_load
unit: kN
says: "{subject} has {actual} of racking resistance against a design load of {limit}"
examples:
  - {plan: "Direction,Wind load,Board,Length\nX,4.4352,plywood,2.4", expect: pass}
  - {plan: "Direction,Wind load,Board,Length\nX,4.44,plywood,2.4", expect: fail}
  - {plan: "Direction,Wind load,Board,Second board,Length\nX,1,plasterboard,plasterboard,6", expect: fail, actual: 0}
  - given: {resistance: 14, wind_load: 24, storeys: 2, masonry_support: both ends, masonry_openings: 20}
    expect: pass
    limit: 13.44
  - {plan: "Direction,Wind load,Board,Length,Thickness\nX,1,separating wall,6,25", expect: fail, actual: 0}
  - {plan: "Direction,Board,Length\nX,plywood,2.4", expect: unchecked}
