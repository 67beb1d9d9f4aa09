# Not read in the statute: these rules rest on parliamentary papers, press reports and the counting software.
# The 3% and the end of rounding came with the act's version of either 1 July or 1 October 2021, hence the gap.
# A bill would measure the 3% in voter numbers. The rule for candidates' ties follows the counting software, which
# drew lots until December 2025.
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
lastRead: 2026-04-01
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
      quorum: {district: 5%, total: 3%, require: any, base: votes}
      winnerTakesOne: false
      candidateTies: lot
  - from: 2026-01-01
    rules:
      support: exact
      rounding: standard
      quorum: {district: 5%, total: 3%, require: any, base: votes}
      winnerTakesOne: false
      candidateTies: listOrder
superseded:
  - from: 2021-04-17
    until: 2021-08-15
    rules:
      support: exact
      rounding: standard
      quorum: {district: 5%, total: 3%, require: any, base: votes}
      winnerTakesOne: false
      candidateTies: lot
  - from: 2026-01-01
    rules:
      support: exact
      rounding: standard
      quorum: {district: 5%, total: 3%, require: any, base: votes}
      winnerTakesOne: false
      candidateTies: lot
