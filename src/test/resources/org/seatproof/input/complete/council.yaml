# Uses every key that one election can use at once. Its lots and divisors are only read, never counted.
$schema: election.schema.json
format: 1
title: {en: Council (fictional), de: Rat (fiktiv)}
date: 8.3.2026
status: interim
kind: fictional
countedAt: 2026-03-08 18:30
source: Invented
sourceUrl: https://example.org/council
legalBasis: None
introduction: introduction.md
notes: No notes.
corrections:
  - {date: 2026-03-09, note: North was recounted.}
previous: council-2022
map: districts.geojson
rules:
  preset: zug
  support: rounded
  rounding: {super: down, sub: standard}
  quorum: {district: 5%, total: 2.5 %, require: all, base: votes}
  winnerTakesOne: true
  candidateTies: lot
seats: 7
parties:
  - {id: A, name: Alder Party, color: "#C8102E", seats: 4, formerly: [Ash, Aspen]}
  - {id: B, color: "#0a5", seats: 3}
districts:
  - id: North
    name: North Shore
    seats: 4
    electorate: 4000
    ballots: 2100
    votes: {A: 5'200, B: 3100}
    candidates:
      A:
        - {name: Person 1, votes: 900}
        - {name: Person 2, votes: 900}
  - {id: South, seats: 3, counted: 3/12, votes: {A: 1800}}
divisors:
  districts: {North: 2'000, South: 7/3}
  parties: {A: 1.006, B: "0,97"}
lots:
  - {party: A}
  - {district: South}
  - {district: North, party: A, candidate: Person 2}
waived: [South]
otherSeats:
  - {name: By majority, seats: 3, parties: {A: 2}}
