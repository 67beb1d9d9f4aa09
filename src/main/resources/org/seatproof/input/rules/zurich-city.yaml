# Every period was read in a third party's transcription of the act's history, up to its version of 1 July 2026
# (github.com/lexifina/switzerland-zurich-law). The city's code (AS 101.100), which may set its own quorum (§ 111), was
# not read: the 5% rests on ruling 1C_369/2014 of the Federal Supreme Court, and on press reports of 2022 and 2026.
name:
  de: Stadt Zürich
  fr: Ville de Zurich
  it: Città di Zurigo
  en: City of Zürich
citation:
  de: Gesetz über die politischen Rechte (LS 161), §§ 101–108, 111, und Gemeindeordnung der Stadt Zürich
  fr: Gesetz über die politischen Rechte (LS 161), §§ 101–108, 111, et règlement communal de la Ville de Zurich
  it: Gesetz über die politischen Rechte (LS 161), §§ 101–108, 111, e regolamento comunale della Città di Zurigo
  en: Gesetz über die politischen Rechte (LS 161), §§ 101–108, 111, and the municipal code of the City of Zürich
verified: false
lastRead: 2026-07-01
officialResults: [2006-02-12, 2018-03-04]
periods:
  # The canton's rules apply to the city (§ 111).
  - from: 2006-01-01
    until: 2021-09-30
    rules:
      support: rounded
      rounding: standard
      quorum: {district: 5%}
      winnerTakesOne: false
      candidateTies: listOrder
  # The version of 1 October 2021 no longer rounds the voter numbers.
  - from: 2021-10-01
    rules:
      support: exact
      rounding: standard
      quorum: {district: 5%}
      winnerTakesOne: false
      candidateTies: listOrder
