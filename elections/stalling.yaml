format: 1
kind: fictional
title:
  de: Rat der zwei Täler (fiktiv)
  fr: Conseil des deux vallées (fictif)
  it: Consiglio delle due valli (fittizio)
  en: Two Valleys council (fictional)
date: 2025-09-28
status: final
introduction:
  de: >-
    Eine erfundene Wahl, bei der [die Suche nach den Divisoren](divisors.html) stecken bleibt. Den beiden Parteien des
    Westtals stehen sieben Sitze zu, doch das Tal hat nur sechs, und im Osten wählt sie kaum jemand. Die Skalierung
    schiebt den fehlenden Sitz bloss hin und her. Erst eine Verschiebung bringt ihn über den Berg.
  fr: >-
    Une élection inventée, où [la recherche des diviseurs](divisors.html) se bloque. Les deux partis de la vallée de
    l’ouest ont droit à sept sièges, mais elle n’en a que six, et presque personne ne vote pour eux à l’est. L’ajustement
    ne fait que déplacer le siège manquant. Seul un transfert lui fait passer la montagne.
  it: >-
    Un’elezione inventata, in cui [la ricerca dei divisori](divisors.html) si blocca. Ai due partiti della valle
    occidentale spettano sette seggi, ma la valle ne ha solo sei, e a est quasi nessuno li vota. L’adattamento non fa che
    spostare il seggio mancante. Solo un trasferimento gli fa valicare la montagna.
  en: >-
    An invented election on which [the search for the divisors](divisors.html) stalls. The western valley’s two parties
    are due seven seats, but the valley has only six, and hardly anyone votes for them in the east. Scaling only pushes
    the missing seat back and forth. It takes a transfer to bring it over the mountain.
rules:
  support: votes
parties:
  - {id: Ash, name: {de: Esche, fr: Frêne, it: Frassino, en: Ash}, color: "#c8102e"}
  - {id: Elm, name: {de: Ulme, fr: Orme, it: Olmo, en: Elm}, color: "#e0a100"}
  - {id: Fir, name: {de: Tanne, fr: Sapin, it: Abete, en: Fir}, color: "#2e7d4f"}
  - {id: Oak, name: {de: Eiche, fr: Chêne, it: Quercia, en: Oak}, color: "#2b62b0"}
districts:
  - id: West 1
    name: {de: West 1, fr: Ouest 1, it: Ovest 1, en: West 1}
    seats: 3
    votes: {Ash: 2200, Elm: 3000, Fir: 200, Oak: 200}
  - id: West 2
    name: {de: West 2, fr: Ouest 2, it: Ovest 2, en: West 2}
    seats: 3
    votes: {Ash: 1100, Elm: 1700, Fir: 100, Oak: 200}
  - id: East 1
    name: {de: Ost 1, fr: Est 1, it: Est 1, en: East 1}
    seats: 5
    votes: {Ash: 100, Elm: 200, Fir: 2500, Oak: 1400}
  - id: East 2
    name: {de: Ost 2, fr: Est 2, it: Est 2, en: East 2}
    seats: 4
    votes: {Ash: 100, Elm: 100, Fir: 2900, Oak: 2000}
