title: Each roof has enough braces
clause: "10.3"
why: Braces keep the trusses or rafters upright, and carry the roof's load down to the walls.
remedy: Please add roof plane or roof space braces.
each: roof
when: '!exempt'
actual: roof_braces
at_least: max(2 * ridge_lines, ceil(roof_area / area_per_brace))
mark: roof_braces
says: >
  {subject} needs {limit} braces (two for each ridge line, and one for each {area_per_brace} or part), and has
  {actual}
examples:
  - {given: {roof_weight: light, roof_area: 62.72, ridge_lines: 1, roof_braces: 2}, expect: pass}
  - {given: {roof_weight: light, roof_area: 68.7, ridge_lines: 2, roof_braces: 3}, expect: fail, limit: 4}
  - {given: {roof_weight: heavy, roof_area: 75.1, ridge_lines: 1, roof_braces: 3}, expect: fail, limit: 4}
  - {given: {roof_area: 5.9, roof_braces: 0}, expect: none}
  - {given: {roof_area: 60, roof_pitch: 3, roof_braces: 0}, expect: none}
  - {given: {roof_area: 60, sarking: yes, roof_braces: 0}, expect: none}
