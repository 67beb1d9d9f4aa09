# The version of 1 May 2012. § 2 shares the seats among the districts by standard rounding, as "population" does.
name:
  de: Kanton Aargau
  fr: Canton d’Argovie
  it: Cantone Argovia
  en: Canton of Aargau
citation:
  de: Grossratswahlgesetz (SAR 152.100), §§ 13–14b
  fr: Grossratswahlgesetz (SAR 152.100), §§ 13–14b
  it: Grossratswahlgesetz (SAR 152.100), §§ 13–14b
  en: Grossratswahlgesetz (SAR 152.100), §§ 13–14b
verified: true
lastRead: 2026-08-01
periods:
  - from: 2012-05-01
    rules:
      support: exact
      rounding: standard
      quorum: {district: 5%, total: 3%, require: any, base: support}
      winnerTakesOne: false
      candidateTies: listOrder
