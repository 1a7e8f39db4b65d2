title: A diaphragm is no more than twice as long as it is wide, nor over 12 m
clause: "5.6"
why: A long, narrow diaphragm bends too much to deliver its load to the lines at its ends.
remedy: Please divide the diaphragm with another bracing line, or supply a specific design.
each: line
when: has_diaphragm
actual: max(gap, diaphragm_width)
at_most: min(2 * min(gap, diaphragm_width), 12)
unit: m
mark: diaphragm_width
says: "{subject}: the diaphragm back to line {previous.name} is {actual} long, and may be at most {limit}"
examples:
  - {given: {has_diaphragm: yes, gap: 7.04, diaphragm_width: 6.2}, expect: pass, limit: 12}
  - {given: {has_diaphragm: yes, gap: 8, diaphragm_width: 4}, expect: pass}
  - {given: {has_diaphragm: yes, gap: 8.1, diaphragm_width: 4}, expect: fail}
  - {given: {has_diaphragm: yes, gap: 8, diaphragm_width: 12.5}, expect: fail}
  - {given: {has_diaphragm: yes, gap: 8}, expect: unchecked}
