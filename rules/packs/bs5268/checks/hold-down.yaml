title: Each wall's hold-downs resist its net uplift
clause: 4.9.5
why: The vertical load on a wall is taken as at least 0 only because the wall is held down.
remedy: Please specify stronger hold-downs at the ends of this wall.
each: element
when: given(hold_down) && end_uplift > 0
actual: hold_down
at_least: end_uplift
mark: hold_down
says: "{subject} has hold-downs of {actual}, for a net uplift of {limit} at one end"
examples:
  - {given: {length: 4, vertical_load: -3, hold_down: 6}, expect: pass}
  - {given: {length: 4, vertical_load: -3, hold_down: 5.9}, expect: fail}
  - {given: {length: 4, point_load: -8, point_load_distance: 1, hold_down: 5}, expect: fail, limit: 6}
  - {given: {length: 4, vertical_load: 3, hold_down: 5}, expect: none}
