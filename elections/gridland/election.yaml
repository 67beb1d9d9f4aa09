# The texts in German, French and Italian are model-translated.
format: 1
kind: fictional
title:
  de: "Gitterland: faire Mehrheitswahl (fiktiv)"
  fr: "Pays des grilles: scrutin majoritaire équitable (fictif)"
  it: "Paese delle griglie: voto maggioritario equo (fittizio)"
  en: "Gridland: fair majority voting (fictional)"
date: 2026-03-01
status: final
introduction:
  de: |
    Gitterland ist erfunden. Die Bernsteinpartei hat 41% der Stimmen, vor allem im Norden, die Türkispartei 59%.
    Doch die Grenzen sind so gezogen, dass die Wählerschaft der Türkispartei in den Wahlkreisen 4 und 5
    zusammengedrängt ist. Bei einfacher Mehrheitswahl gewänne die Bernsteinpartei drei der fünf Sitze.

    Die **faire Mehrheitswahl** lässt die Karte, wie sie ist, und jedem Wahlkreis seinen einen Sitz. Sie verteilt
    aber zuerst die Sitze nach allen Stimmen: drei an die Türkispartei, zwei an die Bernsteinpartei. Diese gibt den
    Wahlkreis 2 ab, wo ihr Vorsprung am kleinsten ist.
  fr: |
    Le Pays des grilles est inventé. Le Parti ambre a 41% des suffrages, surtout au nord, le Parti turquoise 59%.
    Mais les frontières sont tracées de façon à entasser l’électorat turquoise dans les circonscriptions 4 et 5. Au
    simple scrutin majoritaire, le Parti ambre gagnerait trois des cinq sièges.

    Le **scrutin majoritaire équitable** ne touche pas à la carte et laisse à chaque circonscription son siège
    unique. Mais il répartit d’abord les sièges selon l’ensemble des suffrages: trois au Parti turquoise, deux au
    Parti ambre. Celui-ci cède la circonscription 2, où son avance est la plus faible.
  it: |
    Il Paese delle griglie è inventato. Il Partito ambra ha il 41% dei voti, soprattutto al nord, il Partito
    turchese il 59%. Ma i confini sono tracciati in modo da ammassare l’elettorato turchese nei circondari 4 e 5.
    Con il semplice voto maggioritario il Partito ambra vincerebbe tre dei cinque seggi.

    Il **voto maggioritario equo** non tocca la mappa e lascia a ogni circondario il suo unico seggio. Prima però
    ripartisce i seggi secondo tutti i voti: tre al Partito turchese, due al Partito ambra. Quest’ultimo cede il
    circondario 2, dove il suo vantaggio è più piccolo.
  en: |
    Gridland is invented. The Amber Party has 41% of the votes, mostly in the north, and the Teal Party 59%. But the
    borders are drawn to pack Teal’s voters into districts 4 and 5. If each district simply went to its leader,
    Amber would win three of the five seats.

    **Fair majority voting** leaves the map as it is, and each district its one seat. But it first shares the seats
    by all votes: three to Teal, two to Amber. Amber gives up district 2, where its lead is smallest.
map: districts.geojson

rules:
  preset: fair-majority

parties:
  - id: Amber
    color: "#e69f00"
    name: {de: Bernsteinpartei, fr: Parti ambre, it: Partito ambra, en: Amber Party}
  - id: Teal
    color: "#00798c"
    name: {de: Türkispartei, fr: Parti turquoise, it: Partito turchese, en: Teal Party}

districts:
  - id: "1"
    name: {de: Wahlkreis 1, fr: Circonscription 1, it: Circondario 1, en: District 1}
    seats: 1
    votes: {Amber: 6200, Teal: 3800}
  - id: "2"
    name: {de: Wahlkreis 2, fr: Circonscription 2, it: Circondario 2, en: District 2}
    seats: 1
    votes: {Amber: 5300, Teal: 4700}
  - id: "3"
    name: {de: Wahlkreis 3, fr: Circonscription 3, it: Circondario 3, en: District 3}
    seats: 1
    votes: {Amber: 5900, Teal: 4100}
  - id: "4"
    name: {de: Wahlkreis 4, fr: Circonscription 4, it: Circondario 4, en: District 4}
    seats: 1
    votes: {Amber: 1400, Teal: 8600}
  - id: "5"
    name: {de: Wahlkreis 5, fr: Circonscription 5, it: Circondario 5, en: District 5}
    seats: 1
    votes: {Amber: 1500, Teal: 8500}
