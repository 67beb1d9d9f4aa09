format: 1
kind: what-if
title: A study of invented figures
date: 2025-03-08
rules: {support: votes}
parties: [{id: A}, {id: B}, {id: C}]
districts:
  - {id: North, seats: 4, votes: {A: 5200, B: 3100, C: 1400}, actual: {A: 4}}
  - {id: South, seats: 3, votes: {A: 1800, B: 4100, C: 1500}, actual: {B: 3}}
