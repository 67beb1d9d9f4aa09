format: 1
kind: fictional
title: A count that has just begun
date: 2026-03-08
countedAt: 2026-03-08T13:05
rules: {quorum: {total: 3%}}
parties: [{id: A}, {id: B}]
districts:
  - {id: North, seats: 4, votes: {A: 5200, B: 3100}}
  - {id: South, seats: 3, counted: false, votes: {A: 0, B: 0}}
