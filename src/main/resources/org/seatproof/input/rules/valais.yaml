# The version of 1 April 2023. Each of the six regions is an apportionment of its own.
# Two readings are assumed: "the next whole number above or below" is standard rounding, and the 8% of Art. 154
# is a share of a district's party votes.
name:
  de: Kanton Wallis
  fr: Canton du Valais
  it: Cantone Vallese
  en: Canton of Valais
citation:
  de: Gesetz über die politischen Rechte (SGS 160.1), Art. 136–137 und 153–159
  fr: Loi sur les droits politiques (RS 160.1), art. 136–137 et 153–159
  it: Loi sur les droits politiques (RS 160.1), art. 136–137 e 153–159
  en: Loi sur les droits politiques (RS 160.1), Art. 136–137 and 153–159
verified: true
lastRead: 2026-08-01
magnitudes: they go by largest remainders (constitution, Art. 84)
periods:
  - from: 2023-04-01
    rules:
      support: rounded
      rounding: standard
      quorum: {district: 8%}
      winnerTakesOne: false
      candidateTies: lot
