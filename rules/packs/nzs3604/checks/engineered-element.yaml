title: Each engineered element comes with its design
clause: Specific engineering design
why: Its stated bracing units count in full, with no cap or height factor, so the result rests on the engineer's word.
remedy: Please supply the engineer's design of this element and of its fixings.
each: element
when: specific_design || given(engineered)
require: '!specific_design'
otherwise: warn
mark: type
says: "{subject} is credited in full as an engineered element; the engineer's design for it is needed"
examples:
  - {given: {type: Portal, supplier: Engineer, wind_bu: 300}, expect: warn}
  - {given: {type: Block wall, engineered: yes}, expect: warn}
  - {given: {type: GS1-N, engineered: yes}, expect: pass}
  - {given: {type: Ply, supplier: Engineered Wood Products}, expect: none}
