title: Plywood of type g is thick enough for its grade and its studs
clause: Table 8.18 (g)
why: A thinner sheet buckles between the studs before the panel reaches its rating.
remedy: Please specify thicker or stronger plywood, closer studs, or a row of noggings.
each: element
when: plywood_g
unit: mm
tests:
  # A panel that gives no thickness is not held back, so one that gives nothing but a usual thickness only warns.
  - when: given(thickness) && thickness_alone
    actual: thickness
    at_least: least_plywood
    if_missing: warn
    mark: thickness
    says: "{subject} has {actual} plywood; this grade on this framing must be at least {limit}"
  - when: given(thickness) && !thickness_alone
    actual: thickness
    at_least: least_plywood
    mark: thickness
    says: "{subject} has {actual} plywood; this grade on this framing must be at least {limit}"
  - when: given(stud_spacing)
    actual: stud_spacing
    at_most: 600
    mark: stud_spacing
    says: "{subject} has studs {actual} apart; type g is rated on studs at most {limit} apart"
examples:
  - {given: {type: g, thickness: 7, stress_grade: F11, stud_spacing: 600, noggings: no}, expect: pass, limit: 7}
  - {given: {type: g, thickness: 4.5, stress_grade: F11, stud_spacing: 600, noggings: no}, expect: fail}
  - {given: {type: g, thickness: 4.5, stress_grade: F11, stud_spacing: 451, noggings: no}, expect: fail}
  - {given: {type: g, thickness: 4.5, stress_grade: F11, stud_spacing: 450, noggings: no}, expect: pass}
  - {given: {type: g, thickness: 4.5, stress_grade: F11, noggings: yes}, expect: pass}
  - {given: {type: g, thickness: 4.5, stress_grade: F11, noggings: no}, expect: unchecked}
  - {given: {type: g, thickness: 6, stress_grade: F8, noggings: no}, expect: fail, limit: 7}
  - {given: {type: g, thickness: 7}, expect: warn}
  - {given: {type: g, thickness: 4}, expect: unchecked}
  - {given: {type: g, stud_spacing: 900}, expect: fail}
  - {given: {type: d, thickness: 1}, expect: none}
