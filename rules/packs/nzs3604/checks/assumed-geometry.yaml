title: The wall heights and eaves are given, not assumed
clause: 8.3.1.4, 5.2.6
why: >
  Taller walls earn less, and wide eaves on a steep roof catch more wind, so these assumptions are not on the safe
  side.
remedy: Please give the dimension that was assumed.
each: block
otherwise: warn
tests:
  - require: heights_given
    says: "{subject}: Height is not given for every wall, so 2.4 m is assumed; a taller wall would earn less"
  - require: given(eaves) || !uses_eaves
    says: "{subject}: Eaves is not given, so none is assumed; on a roof over 25°, eaves raise the wind demand"
examples:
  - {plan: "Direction,Line,Type,Length,Height\nAcross,A,GS1-N,2,2.4", expect: pass}
  - {plan: "Direction,Line,Type,Length\nAcross,A,GS1-N,2", expect: warn}
  - {plan: "Level,subfloor\nDirection,Line,Type\nAcross,A,Anchor pile", expect: pass}
  - {given: {uses_eaves: yes}, expect: warn}
