title: The building has a factor of safety of 1.2 against overturning and sliding
clause: "4.4"
why: A light timber frame can tip or slide as a whole, however strong its walls are.
remedy: Please show holding down or shear connections that make up the difference.
each: direction
at_least: 1.2
tests:
  - when: gives_overturning
    actual: restoring_moment / overturning_moment
    mark: restoring_moment
    says: "{subject} has a factor of safety of {actual} against overturning; it needs {limit}"
  - when: gives_sliding
    actual: sliding_resistance / sliding_force
    mark: sliding_resistance
    says: "{subject} has a factor of safety of {actual} against sliding; it needs {limit}"
examples:
  - {given: {overturning_moment: 100, restoring_moment: 120}, expect: pass}
  - {given: {overturning_moment: 100, restoring_moment: 119}, expect: fail}
  - given: {overturning_moment: 100, restoring_moment: 200, sliding_force: 20, sliding_resistance: 23}
    expect: fail
    actual: 1.15
  - {given: {sliding_force: 20}, expect: unchecked}
  - {given: {wind_load: 20}, expect: none}
