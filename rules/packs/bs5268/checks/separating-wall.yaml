title: Each separating wall of plasterboard alone has extra bracing
clause: 4.7.5
why: Each leaf of such a wall needs diagonal braces, some category 1 sheathing, or a moisture-resisting layer.
remedy: Please show which of these each leaf has, and set Extra bracing to yes.
each: element
when: separating && gypsum_alone && !unsheathed
require: extra_bracing
mark: extra_bracing
otherwise: unchecked
says: >
  {subject} is a separating wall of plasterboard alone with no extra bracing, so its resistance cannot be relied on
examples:
  - {given: {board: separating wall, extra_bracing: yes}, expect: pass}
  - {given: {board: separating wall, extra_bracing: no}, expect: unchecked}
  - {given: {board: separating wall, second_board: plasterboard}, expect: unchecked}
  - {given: {board: separating wall, second_board: osb}, expect: none}
