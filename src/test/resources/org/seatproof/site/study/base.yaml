title: Base (fictional)
date: 2026-03-08
kind: what-if
rules: {winnerTakesOne: true}
parties:
  - {id: A, seats: 5}
  - {id: B, seats: 3}
  - {id: C, seats: 1}
districts:
  - {id: North, seats: 5, electorate: 3000, votes: {A: 5200, B: 3100, C: 1400}, actual: {A: 4, B: 1}}
  - {id: South, seats: 4, electorate: 2000, votes: {A: 2800, B: 2500, C: 900}, actual: {A: 2, B: 2}}
