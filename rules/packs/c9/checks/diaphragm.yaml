title: Each diaphragm scores at least 34%NBS
clause: C9.6.3
why: The walls can resist only the load that the floor or roof is able to bring to them.
remedy: Please strengthen this diaphragm, or shorten its span with another bracing line.
each: diaphragm
strength: true
actual: score
at_least: 34
unit: "%NBS"
mark: shear
says: >
  {subject} scores {actual}, with {shear_strength} over {depth} against a shear of {support_shear}{shear_basis};
  the earthquake-prone threshold is {limit}
examples:
  - {given: {diaphragm_type: C1+D, depth: 8, shear: 40}, expect: pass, actual: 110}
  - {given: {diaphragm_type: A1, depth: 8.5, shear: 100}, expect: pass, actual: 34}
  - {given: {diaphragm_type: A2, depth: 8.5, shear: 100}, expect: fail, actual: 25.5}
  - {given: {diaphragm_type: A2, depth: 8.5, storey_shear: 200}, expect: fail, actual: 25.5}
  - {given: {diaphragm_type: A2, depth: 8, storey_shear: 200, clear_span: 3, floor_area: 96}, expect: pass, actual: 96}
  - {given: {diaphragm_type: A2, depth: 8.5}, expect: unchecked}
  - {given: {diaphragm_type: B+D, depth: 8.5, shear: 100}, expect: unchecked}
