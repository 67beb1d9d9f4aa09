format: 1
title: Parliament (fictional)
date: 2026-03-08
parts: [council, tables]
parties:
  - {id: A, name: Alder Party, color: "#c8102e"}
otherSeats:
  - {name: By majority, seats: 3, parties: {A: 2, C: 1}}
