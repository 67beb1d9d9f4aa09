format: 1
title: Test (fictional)
date: 2026-03-08
status: final
parties: [A]
districts:
  - {id: North, seats: 4, counted: 3/12, votes: {A: 5}}
  - {id: South, seats: 3}
  - {id: East, seats: 3, counted: false, votes: {A: 5}}
  - {id: West, counted: 13/12, votes: {A: 5}}
