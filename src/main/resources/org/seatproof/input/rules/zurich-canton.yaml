# Not read in the statute: these rules rest on parliamentary papers, press reports and the counting software.
# The 3% was decided in November 2020 and the end of rounding in 2021; the days on which they took effect are not
# known, hence the gap. A bill would measure the 3% in voter numbers. The rule for candidates' ties is not known.
name:
  de: Kanton Zürich
  fr: Canton de Zurich
  it: Cantone Zurigo
  en: Canton of Zürich
citation:
  de: Gesetz über die politischen Rechte (LS 161), §§ 101–106
  fr: Gesetz über die politischen Rechte (LS 161), §§ 101–106
  it: Gesetz über die politischen Rechte (LS 161), §§ 101–106
  en: Gesetz über die politischen Rechte (LS 161), §§ 101–106
verified: false
periods:
  - from: 2006-01-01
    until: 2020-10-31
    rules:
      support: rounded
      rounding: standard
      quorum: {district: 5%}
      winnerTakesOne: false
      candidateTies: lot
  - from: 2021-10-01
    until: 2026-12-31
    rules:
      support: exact
      rounding: standard
      quorum: {district: 5%, total: 3%, require: any, base: votes}
      winnerTakesOne: false
      candidateTies: lot
