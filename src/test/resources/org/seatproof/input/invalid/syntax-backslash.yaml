format: 1
title: Test (fictional)
date: 2026-03-08
parties: [{id: Alder}, {id: Birch}]
districts:
  - {id: North, seats: 4, votes: {Alder: 5200, Birch: 3100}}
  - {id: South, seats: 3, votes: {Alder: 1800, Birch: 4100}}
votes: "data\points.csv"
