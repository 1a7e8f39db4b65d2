title: The building has no more than two storeys
clause: C9.4.2
why: NZS 3604's demand may be used only for one or two storeys.
remedy: Please supply an engineer's assessment, with the demand worked out from section C3.
each: block
when: given(storeys)
actual: storeys
at_most: 2
mark: storeys
says: "{subject}: the number of storeys is {actual}; above {limit} it needs an engineer's assessment"
examples:
  - {given: {storeys: 1}, expect: pass}
  - {given: {storeys: 2}, expect: pass}
  - {given: {storeys: 3}, expect: fail}
