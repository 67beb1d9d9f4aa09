format: 1
title: Test (fictional)
date: 2026-03-08
seats: 7
parties: [{id: A, seats: 7}, {id: B}]
districts:
  - {id: North, population: 900, votes: {A: 5}}
  - {id: South, seats: 3, votes: {A: 5}}
  - {id: West, votes: {A: 5}}
