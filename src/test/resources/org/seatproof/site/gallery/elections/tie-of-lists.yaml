format: 1
kind: fictional
title: A tie between lists
date: 2026-03-08
parties: [{id: A}, {id: B}]
districts:
  - id: North
    seats: 1
    votes: {A: 100, B: 100}
    candidates: {A: [{name: Candidate A1, votes: 100}], B: [{name: Candidate B1, votes: 50}, {name: Candidate B2, votes: 50}]}
  - {id: South, seats: 1, votes: {A: 100, B: 100}}
