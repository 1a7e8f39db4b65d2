title: Each product is named in a thickness that it is made in
clause: Manufacturer's rating
why: A product's rating holds only for the sheets that it was tested with.
remedy: Please correct the thickness, or name the product that is meant.
each: element
# A figure under 30 mm is a thickness. A greater one is the size of a stud, or a length.
when: given(family) && type matches "(^|[^\\d.])[12]?\\d(\\.\\d+)? ?mm"
require: >
  any(rows(tables.thicknesses, {type: family.type}),
  lower(type) contains (.mm + "mm") || lower(type) contains (.mm + " mm"))
otherwise: doubt
cells: [type]
says: "{subject} is “{type}”, but {family.type} is not made in that thickness, so its listed rating does not apply"
asks: Which product is it?
examples:
  - {given: {type: 6mm GS1-N}, expect: unchecked}
  - {given: {type: EP1 (4.5 mm)}, expect: unchecked}
  - {given: {type: GS1 10mm}, expect: pass}
  - {given: {type: GS1 600mm}, expect: none}
  - {given: {type: GS1-N}, expect: none}
