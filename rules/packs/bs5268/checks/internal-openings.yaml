title: Each internal wall is a plain length, with no openings
clause: 4.7.4.3
why: A door breaks an internal wall into separate panels, which resist less than one wall with an opening.
remedy: Please list each plain length between doors as a wall of its own.
each: element
when: internal
require: "!has_openings"
mark: opening_area
otherwise: unchecked
says: >
  {subject} is internal and has openings, so its resistance cannot be relied on; list each plain length as a wall of its
  own
examples:
  - {given: {internal: yes}, expect: pass}
  - {given: {internal: yes, opening_area: 1.6}, expect: unchecked}
  - {given: {opening_area: 1.6}, expect: none}
