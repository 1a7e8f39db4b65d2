title: The floor framing beneath each wall can hold it down
clause: BRANZ maximum bracing rating report, 15.3.3
why: BRANZ's tests found that ordinary joists, blocking and their joints give way below the 120 BU/m that is allowed.
remedy: Please strengthen the floor framing beneath this wall, or use a longer wall at a lower rating.
each: element
when: framing_described
otherwise: warn
tests:
  - when: given(blocking_fixing)
    actual: blocking_fixing
    at_least: 6
    mark: blocking_fixing
    says: "{subject} stands on blocking whose ends hold {actual}; BRANZ's research asks for {limit}"
  - when: given(joist_fixing) && over_80
    actual: joist_fixing
    at_least: 6
    mark: joist_fixing
    says: "{subject} has over 80 BU/m, on joists whose ends hold {actual}; BRANZ's research asks for {limit}"
  - when: given(double_joists) && over_80 && (hold_downs ?? (needs_hold_downs || !listed))
    require: double_joists
    mark: double_joists
    says: "{subject} has over 80 BU/m, so a joist that takes its hold-down bolt or coach screw should be doubled"
  - when: given(double_joists) && (joist_direction ?? "") == "parallel" && (external_length ?? 0) > 0
    require: double_joists
    mark: double_joists
    says: "{subject} is an outside wall that runs with the joists, so those beneath it should be doubled"
  - when: (anchor_distance ?? 0) > 150 && given(credited_rating)
    actual: credited_rating
    at_most: 90
    mark: anchor_distance
    says: >
      {subject} is credited with {actual}, but its bolt is {anchor_distance} from the end stud; beyond 150 mm,
      BRANZ's research supports {limit}
examples:
  - {given: {own_rating: 60, blocking_fixing: 6}, expect: pass}
  - {given: {own_rating: 60, blocking_fixing: 3}, expect: warn}
  - {given: {own_rating: 81, joist_fixing: 3}, expect: warn}
  - {given: {own_rating: 80, joist_fixing: 3}, expect: none}
  - {given: {type: BL1-H, length: 1.2, double_joists: no}, expect: warn}
  - {given: {type: GS2-N, length: 1.2, double_joists: no}, expect: none}
  - {given: {own_rating: 60, double_joists: no, joist_direction: parallel, external_length: 6}, expect: warn}
  - {given: {own_rating: 90, anchor_distance: 200}, expect: pass}
  - {given: {own_rating: 91, anchor_distance: 151}, expect: warn}
  - {given: {own_rating: 120, anchor_distance: 150}, expect: none}
  - {given: {own_rating: 120, floor: concrete, double_joists: no}, expect: none}
