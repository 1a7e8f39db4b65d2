title: Both directions are scheduled
clause: Section 5
why: A schedule of one direction says nothing about the other.
remedy: Please supply the bracing schedule for the other direction.
otherwise: unchecked
tests:
  - each: block
    require: has_across && has_along
    says: >
      {subject} has no bracing scheduled {has_across ? "along" : has_along ? "across" : "across or along"},
      so that is not checked
  - each: plan
    when: len(blocks) == 0
    require: len(blocks) > 0
    says: The plan has no bracing scheduled across or along, so neither is checked
examples:
  - {given: {has_across: yes, has_along: yes}, expect: pass}
  - {given: {has_across: yes, has_along: no}, expect: unchecked}
  - {plan: "Direction,Earthquake demand,Line,Type\nAcross,300,A,Anchor pile\nAlong,300", expect: unchecked}
  - {plan: "Roof,Roof area,Ridge lines,Roof braces\nMain,60,1,2", expect: unchecked}
