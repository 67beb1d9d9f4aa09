# A proposal, not a law, so it holds on any date. Every district has one seat.
name:
  de: Faire Mehrheitswahl
  fr: Scrutin majoritaire équitable
  it: Voto maggioritario equo
  en: Fair majority voting
citation: M. Balinski, Fair Majority Voting (2008)
verified: true
periods:
  - magnitudes: every district has one seat
    rules:
      support: votes
      rounding: {super: down, sub: standard}
      quorum: none
      winnerTakesOne: false
      candidateTies: lot
