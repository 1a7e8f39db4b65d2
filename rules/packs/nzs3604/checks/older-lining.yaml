title: Ratings for older linings are used only for existing walls
clause: BRANZ study report SR305
why: BRANZ measured them for repairs and renovations, with fewer tests than a new system needs.
remedy: Please use a tested bracing system for this new wall.
each: element
when: given(new_or_existing) && older_lining
require: new_or_existing != "new"
otherwise: warn
mark: type
says: "{subject} is a new wall, but {type} is rated only for existing ones"
examples:
  - {given: {type: Sheet 2, new_or_existing: existing}, expect: pass}
  - {given: {type: Sheet 2, new_or_existing: new}, expect: warn}
  - {given: {type: GS1-N, new_or_existing: new}, expect: none}
