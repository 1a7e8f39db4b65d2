title: Both directions are scheduled
clause: Section 5
why: A schedule of one direction says nothing about the other.
remedy: Please supply the bracing schedule for the other direction.
each: block
require: has_across && has_along
otherwise: unchecked
says: '{subject} has no bracing scheduled {has_across ? "along" : has_along ? "across" : "across or along"}, so that is not checked'
examples:
  - {given: {has_across: yes, has_along: yes}, expect: pass}
  - {given: {has_across: yes, has_along: no}, expect: unchecked}
