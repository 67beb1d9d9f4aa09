format: 1
title: Council with panachage (fictional)
kind: fictional
date: 2026-03-08
rules: {support: exact}
parties: [{id: Alder}, {id: Birch}]
districts:
  - id: North
    seats: 2
    votes: {Alder: 1000, Birch: 800}
    additionalVotes: {Alder: 100, Birch: 1}
    unchangedBallots: {Alder: 300, Birch: 200}
    changedBallots: {Alder: 200, Birch: 150}
    panachage: {Alder: {Birch: 61, unheaded: 40}, Birch: {Alder: 101, unheaded: 60}}
    candidates:
      Alder:
        - {name: Person 1, votes: 500, panachage: {Birch: 61, unheaded: 10}}
        - {name: Person 2, votes: 400, panachage: {Birch: 0, unheaded: 30}}
      Birch:
        - {name: Person 3, votes: 499, panachage: {Alder: 81, unheaded: 60}}
        - {name: Person 4, votes: 300, panachage: {Alder: 20, unheaded: 0}}
  - id: South
    seats: 1
    votes: {Alder: 300, Birch: 200}
    panachage: {Alder: {Birch: 50}, Birch: {Alder: 0}}
    candidates:
      Alder: [{name: Person 5, votes: 300, panachage: {Birch: 50}}]
      Birch: [{name: Person 6, votes: 200, panachage: {Alder: 0}}]
  - {id: West, seats: 2, votes: {Alder: 700, Birch: 900}}
