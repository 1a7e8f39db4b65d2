title: Each diaphragm scores at least 67%NBS
clause: C9.6.3
why: Under 67% of the new building standard, a building is classed as an earthquake risk, whichever part governs.
remedy: Please consider strengthening this diaphragm.
each: diaphragm
when: given(score)
actual: score
at_least: 67
unit: "%NBS"
otherwise: warn
says: "{subject} scores {actual}; the earthquake-risk threshold is {limit}"
examples:
  - {given: {diaphragm_type: A1, depth: 6.7, shear: 40}, expect: pass}
  - {given: {diaphragm_type: A1, depth: 5, shear: 50}, expect: warn, actual: 40}
