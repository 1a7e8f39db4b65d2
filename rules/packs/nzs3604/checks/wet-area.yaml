title: No GIB bracing is in a shower or behind a bath
clause: GIB EzyBrace limitations
why: Bracing must last the life of the building, and plasterboard that gets wet will not.
remedy: Please move this bracing out of the wet area, or use a product that is rated for it.
each: element
when: given(wet_area) && made_by_gib
require: '!wet_area'
mark: wet_area
says: "{subject} is {type}, which may not be used in a shower or behind a bath"
examples:
  - {given: {type: GS1-N, wet_area: no}, expect: pass}
  - {given: {type: GS1-N, wet_area: yes}, expect: fail}
  - {given: {type: GIB BR5, wet_area: yes}, expect: fail}
  - {given: {type: GS1, wet_area: yes}, expect: fail}
  - {given: {type: EP1, wet_area: yes}, expect: none}
