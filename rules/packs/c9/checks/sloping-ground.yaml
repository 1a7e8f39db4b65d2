title: The ground slopes no more than 1 in 8
clause: C9.4.4.6
why: On a steeper site the subfloor is stiff on one side and tall on the other, and may twist.
remedy: Please have the subfloor's bracing and its torsion reviewed, unless it is well cross-braced or on a sound wall.
each: plan
when: given(ground_slope)
actual: ground_slope
at_most: 0.125
otherwise: warn
mark: ground_slope
says: The ground has a slope of {actual}; above {limit} (1 in 8), the subfloor may need further assessment
examples:
  - {given: {ground_slope: 0.125}, expect: pass}
  - {given: {ground_slope: 0.2}, expect: warn}
