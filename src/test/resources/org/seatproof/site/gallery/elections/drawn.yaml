format: 1
kind: fictional
title: Lots that were drawn
date: 2025-03-08
status: final
validated: {date: 2025-05-05, by: the Council}
corrections: [{date: 2025-03-10, note: Two figures were swapped.}]
parties: [{id: A}, {id: B}]
districts:
  - id: North
    seats: 3
    votes: {A: 100, B: 100}
    candidates: {A: [{name: Candidate A1, votes: 100}], B: [{name: Candidate B1, votes: 50}, {name: Candidate B2, votes: 50}]}
  - {id: South, seats: 3, votes: {A: 100, B: 100}}
lots: [{district: North, party: A}, {district: North, party: B, candidate: Candidate B2}]
