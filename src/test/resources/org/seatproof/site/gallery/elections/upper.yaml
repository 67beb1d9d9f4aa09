format: 1
kind: fictional
title: The upper valley
date: 2022-03-08
seats: 21
rules: {rounding: geometric, support: exact}
parties: [{id: A}, {id: B}, {id: C}]
districts:
  - {id: Town, population: 7100, votes: {A: 5201, B: 3100, C: 2000}}
  - {id: Hill, population: 4300, votes: {A: 1801, B: 4100}}
