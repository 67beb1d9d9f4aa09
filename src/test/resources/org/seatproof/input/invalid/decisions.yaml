format: 1
title: Test (fictional)
date: 2026-03-08
parties: [{id: Alder}, {id: Birch}]
districts:
  - {id: North, seats: 4, votes: {Alder: 5200, Birch: 3100}}
  - {id: South, seats: 3, votes: {Alder: 1800, Birch: 4100}}
lots: [{party: Alder}, {party: Alder}, {district: Nort, party: Birch}, {}]
waived: [North, North]
divisors:
  total: 0
  districts: {North: 1,006, East: 900}
otherSeats:
  - {name: By majority, seats: 2, parties: {Alder: 3}}
