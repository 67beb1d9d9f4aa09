format: 1
kind: what-if
title: The lower valley
date: 2022-03-08
rules: {rounding: down}
parties: [{id: A, seats: 3}, {id: C, seats: 4}]
districts:
  - id: Lake
    seats: 4
    votes: {A: 999999999999999, C: 700000000000001}
    candidates: {C: [{name: Candidate C1, votes: 100}]}
  - {id: Port, seats: 3, votes: {A: 18, C: 41}}
