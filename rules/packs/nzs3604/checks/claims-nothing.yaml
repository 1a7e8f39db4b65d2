title: No wall that the plan needs is scheduled as giving nothing
clause: Manufacturer's rating
why: A wall that the designer does not count may not be built as a brace.
remedy: Please give this wall's BU, or take it out of the schedule.
each: line
cases: [wind, earthquake]
# A sheet that claims nothing for any wall has only been left unfilled.
when: unclaimed > 0 && any(direction.elements, (.claimed_bu ?? 0) > 0)
require: capacity - unclaimed >= required && total(direction.lines, .capacity - .unclaimed) >= demand
otherwise: doubt
cells: ['first(filter(elements, (.claimed_bu ?? 1) == 0)).claimed_bu']
says: "{subject} is credited with {unclaimed} of {case} bracing that the schedule puts at 0, and the plan needs it"
asks: Is that wall a brace?
examples:
  - given: {demand: 100}
    plan: "Direction,Line,Type,Length,Wind BU\nAcross,A,GS1-N,1.2,80\nAcross,A,GS1-N,3,0"
    expect: unchecked
  - given: {demand: 300}
    plan: "Direction,Line,Type,Length,Wind BU\nAcross,A,GS1-N,3,200\nAcross,A,GS1-N,2.4,0"
    expect: unchecked
  - given: {demand: 100}
    plan: "Direction,Line,Type,Length,Wind BU\nAcross,A,GS1-N,3,200\nAcross,A,GS1-N,2.4,0"
    expect: pass
  - given: {demand: 100}
    plan: "Direction,Line,Type,Length,Wind BU\nAcross,A,GS1-N,1.2,0\nAcross,A,GS1-N,3,0"
    expect: none
