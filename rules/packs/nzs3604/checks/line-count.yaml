title: Each direction has at least two bracing lines
clause: Section 5
why: One line alone cannot stop the building from turning about it.
remedy: Please add a second bracing line, at least 1 m from the first.
each: direction
actual: line_count
at_least: 2
says: "{subject} needs at least {limit} bracing lines, and has {actual}"
examples:
  - {given: {line_count: 2}, expect: pass}
  - {given: {line_count: 1}, expect: fail}
  - {plan: "Direction,Type,Length\nAcross,GS1-N,2.4", expect: unchecked}
