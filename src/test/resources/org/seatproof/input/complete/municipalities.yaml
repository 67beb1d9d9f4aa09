# A count in progress, with the keys for places and people.
title: {en: Council (fictional), rm: Cussegl (fictiv)}
date: 2026-03-08
kind: what-if
previous: council-2022
appeal: Within *three* days.
rules: {preset: nidwalden, confirmed: 2026-02-01}
candidateDetails: [incumbent, born, residence, occupation]
parties:
  - {id: A, name: Alder Party, short: {de: Erle, fr: Aulne}, number: "01"}
  - {id: B, exempt: true}
  - {id: Others, competes: false}
districts:
  - id: North
    short: N
    seats: 3
    numbers: {B: 7}
    actual: {A: 2, B: 1}
    candidates:
      A:
        - {name: Person 1, id: p1, incumbent: true, born: 1970, residence: Hill, occupation: Farmer}
        - {name: Person 2, id: p2, votes: 410}
    municipalities:
      - id: Hill
        name: Hill Town
        formerly: [Upper Hill, Lower Hill]
        electorate: 900
        ballots: 410
        blank: 3
        invalid: 2
        votes: {A: 517, B: 200}
        candidates: {A: [217, 300]}
      - {id: Moor, electorate: 200, ballots: 90, blank: 1, invalid: 0, votes: {A: 150, B: 95}, candidates: {A: [40, 110]}}
      - {id: Vale, electorate: 1300, counted: false}
  - {id: South, seats: 1, electorate: 500, votes: {A: 130, B: 90}, actual: {A: 1}}
otherSeats:
  - {name: By majority, seats: 2, members: [{name: Person 8, party: B}, Person 9]}
changes:
  - {date: 2027-01-31, candidate: Person 9, event: resigned}
