format: 1
title: Test (fictional)
date: 2026-03-08
parties: [A, B]
districts:
  - {id: One, seats: 4, votes: {A: 5,200, B: 28.518}}
  - {id: Two, seats: 4.5, votes: {A: -1800, B: 2.85E+04}}
  - {id: Three, seats: 2000000000, votes: {A: 124O1, B: many}}
  - {id: Four, seats: 1, votes: {A: 1000000000000001, B: }}
  - {id: Five, seats: 1, votes: {A:5200, B: 52'00}}
