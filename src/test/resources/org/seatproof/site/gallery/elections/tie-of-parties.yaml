format: 1
kind: fictional
title: A tie between parties
date: 2026-03-08
rules: {support: votes}
parties: [{id: A}, {id: B}]
districts:
  - {id: North, seats: 1, votes: {A: 600, B: 300}}
  - {id: South, seats: 2, votes: {A: 300, B: 600}}
