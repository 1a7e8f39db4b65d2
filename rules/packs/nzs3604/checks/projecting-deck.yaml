title: A deck that projects more than 2 m is scheduled
clause: 7.4.2.2
why: The house's bracing cannot hold the far side of such a deck.
remedy: Please supply the deck's bracing schedule.
each: plan
when: any(blocks, .projecting_deck ?? false)
require: any(blocks, .storey == "deck")
otherwise: doubt
cells: ['first(filter(blocks, .projecting_deck ?? false)).projecting_deck']
says: A deck projecting more than 2 m is declared, but no block has the Level deck
asks: How is it braced?
examples:
  - {plan: "Block,Level,Deck over 2 m\nHouse,single,yes", expect: unchecked}
  - {plan: "Block,Level,Deck over 2 m\nHouse,single,yes\nTerrace,deck", expect: pass}
