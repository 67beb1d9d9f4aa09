format: 1
kind: fictional
title: An election to come
date: 2030-03-10
status: upcoming
previous: drawn
rules: {support: exact}
parties: [{id: A, number: "1"}, {id: B, number: "2"}]
districts:
  - {id: North, seats: 2, candidates: {A: [{name: Candidate A1}, {name: Candidate A2}], B: [{name: Candidate B1}]}}
  - {id: South, seats: 1, candidates: {B: [{name: Candidate B3}]}}
