format: 1
Titel: Test (fictional)
date: 2026-03-08
parties: [{id: Alder}, {id: Birch}]
districts:
  - {id: North, seats: 4, votes: {Alder: 5200, Birch: 3100}}
  - {id: South, Seats: 3, votes: {Alder: 1800, Birch: 4100}}
rules: {qourum: {total: 0.05}}
weather: fine
date: 2026-03-09
