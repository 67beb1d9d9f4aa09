format: 1
kind: fictional
title: A count under way
date: 2026-03-08
previous: whole
rules: {preset: zug}
parties: [{id: AB, formerly: [A, B]}, {id: C}, {id: New}]
districts:
  - {id: Town, seats: 8, electorate: 3000, ballots: 1900, votes: {AB: 9000, C: 5100, New: 800}}
  - {id: Hill, seats: 1, counted: 1/3, votes: {AB: 410, C: 400, New: 390}}
  - {id: Moor, seats: 1, votes: {AB: 420, C: 400, New: 300}}
