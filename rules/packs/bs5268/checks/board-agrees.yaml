title: What is said of each board agrees with its material
clause: 4.7.2 and Table 8
why: A test of another material, or a slip in a figure, would rate the wall too highly.
remedy: Please supply the board's specification and its test report.
each: element
otherwise: doubt
tests:
  - when: len(series) > 0 && gypsum_alone
    require: '!any(series, .material_class in ["sheathing", "two sheathings"])'
    cells: [board, first(series).material_class]
    says: "{subject} is of plasterboard, but its test series takes a sheathing's factor of safety"
  - when: len(series) > 0 && !gypsum
    require: '!any(series, .material_class == "plasterboard")'
    cells: [board, first(series).material_class]
    says: "{subject} is counted as {board}, but its test series is of plasterboard"
  - when: len(series) == 0
    actual: tested_resistance
    at_most: 4
    warn_when: tested_resistance <= 8
    says: "{subject} has a Tested resistance of {actual}; no board of Table 2 reaches {limit}, however it is nailed"
  - when: "!tested && !gypsum"
    actual: thickness
    at_most: 40
    says: "{subject} has {board} {actual} thick"
examples:
  - {given: {board: osb, tested_resistance: 4}, expect: pass}
  - {given: {board: osb, tested_resistance: 5}, expect: warn}
  - {given: {board: osb, tested_resistance: 19}, expect: unchecked}
  - {given: {board: osb, thickness: 90}, expect: unchecked}
  - {plan: "Board,Length,Test\nosb,3,T1\n\nTest,Stud load,Material class\nT1,0,plasterboard", expect: unchecked}
  - {plan: "Board,Length,Test\nHabito,3,T1\n\nTest,Stud load,Material class\nT1,0,sheathing", expect: unchecked}
