title: The bracing in each direction resists the racking force
clause: "8.3"
why: The bracing must carry the whole of the wind force on the elevation down to the floor below.
remedy: Please add bracing in this direction, or show that the racking force is lower.
each: direction
strength: true
actual: capacity
at_least: design_force
audit: table_force
unit: kN
says: "{subject} has {actual} of bracing against a racking force of {limit}"
examples:
  - {given: {capacity: 34.44, racking_force: 32.8}, expect: pass}
  - {given: {capacity: 32.8, racking_force: 32.8}, expect: pass}
  - {given: {capacity: 32.79, racking_force: 32.8}, expect: fail}
  - {given: {capacity: 34.44}, expect: unchecked}
  - {plan: "Direction,Racking force,Type,Length\n1,10,g,1.2\n,,nominal-2,12", expect: fail, actual: 9.08}
  - {plan: "Direction,Racking force,Type,Length,Rating\n1,8,Wall W2,12,0.75", expect: fail, actual: 4}
  - {plan: "Direction,Racking force,Type,Length,Rating\n1,8,Gyprock,4,3", expect: fail, actual: 3}
