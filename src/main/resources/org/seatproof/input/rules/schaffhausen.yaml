# The version of 1 July 2019. The majority condition is in Art. 2d(1bis).
name:
  de: Kanton Schaffhausen
  fr: Canton de Schaffhouse
  it: Cantone Sciaffusa
  en: Canton of Schaffhausen
citation:
  de: Wahlgesetz (SHR 160.100), Art. 2b–2e
  fr: Wahlgesetz (SHR 160.100), art. 2b–2e
  it: Wahlgesetz (SHR 160.100), art. 2b–2e
  en: Wahlgesetz (SHR 160.100), Art. 2b–2e
verified: true
lastRead: 2026-08-01
magnitudes: parliament fixes them
periods:
  - from: 2019-07-01
    rules:
      support: exact
      rounding: standard
      quorum: none
      winnerTakesOne: true
      candidateTies: lot
