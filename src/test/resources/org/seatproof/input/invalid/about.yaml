title: {en: Council, east side, ge: Rat}
date: 03/08/2026
status: finale
kind: [real]
countedAt: 2026-03-08
sourceUrl: javascript:alert(1)
previous: about
source: Gazette #12
corrections:
  - {date: 31.2.2026, note: Recount}
  - {date: 9.3.26}
parties: [{id: Alder}, {id: Birch}]
districts:
  - {id: North, seats: 4, votes: {Alder: 5200, Birch: 3100}}
  - {id: South, seats: 3, votes: {Alder: 1800, Birch: 4100}}
