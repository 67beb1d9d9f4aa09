# Not read in the statute. The quorum is confirmed by the Federal Supreme Court (1C_369/2014 of 28 November 2014).
# Voter numbers ceased to be rounded with the act's version of either 1 July or 1 October 2021, hence the gap.
# The rule for candidates' ties follows the counting software, which drew lots until December 2025.
name:
  de: Stadt Zürich
  fr: Ville de Zurich
  it: Città di Zurigo
  en: City of Zürich
citation:
  de: Gesetz über die politischen Rechte (LS 161), §§ 101–106, und Gemeindeordnung der Stadt Zürich
  fr: Gesetz über die politischen Rechte (LS 161), §§ 101–106, et règlement communal de la Ville de Zurich
  it: Gesetz über die politischen Rechte (LS 161), §§ 101–106, e regolamento comunale della Città di Zurigo
  en: Gesetz über die politischen Rechte (LS 161), §§ 101–106, and the municipal code of the City of Zürich
verified: false
lastRead: 2026-04-01
officialResults: [2006-02-12, 2018-03-04]
periods:
  - from: 2006-01-01
    until: 2021-06-30
    rules:
      support: rounded
      rounding: standard
      quorum: {district: 5%}
      winnerTakesOne: false
      candidateTies: lot
  - from: 2021-10-01
    until: 2025-12-31
    rules:
      support: exact
      rounding: standard
      quorum: {district: 5%}
      winnerTakesOne: false
      candidateTies: lot
  - from: 2026-01-01
    rules:
      support: exact
      rounding: standard
      quorum: {district: 5%}
      winnerTakesOne: false
      candidateTies: listOrder
superseded:
  - from: 2026-01-01
    rules:
      support: exact
      rounding: standard
      quorum: {district: 5%}
      winnerTakesOne: false
      candidateTies: lot
