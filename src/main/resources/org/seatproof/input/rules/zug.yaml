# The version of 1 January 2026. The majority condition is in § 52e(1a–1b).
# By the act's table of amendments, these provisions are unchanged since the day under "from".
name:
  de: Kanton Zug
  fr: Canton de Zoug
  it: Cantone Zugo
  en: Canton of Zug
citation:
  de: Wahl- und Abstimmungsgesetz (BGS 131.1), §§ 52a–52g
  fr: Wahl- und Abstimmungsgesetz (BGS 131.1), §§ 52a–52g
  it: Wahl- und Abstimmungsgesetz (BGS 131.1), §§ 52a–52g
  en: Wahl- und Abstimmungsgesetz (BGS 131.1), §§ 52a–52g
verified: true
lastRead: 2026-08-01
earlierRules: >-
  the quorum and the voter numbers (§ 52c(3), § 52d(1)) were worded otherwise, and a court ruling (1C_546/2014) suggests
  that the 3% was a share of the party votes
whenImpossible: >-
  In Zug, where no apportionment exists, each district is apportioned alone by the rule for the National Council
  (Wahl- und Abstimmungsgesetz, § 52g).
magnitudes: parliament fixes them (constitution, § 38)
periods:
  - from: 2025-10-17
    rules:
      support: exact
      rounding: standard
      quorum: {district: 5%, total: 3%, require: any, base: support}
      winnerTakesOne: true
      candidateTies: listOrder
