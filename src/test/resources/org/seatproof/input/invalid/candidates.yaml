format: 1
title: Test (fictional)
date: 2026-03-08
parties: [A, B]
districts:
  - id: North
    seats: 2
    votes: {A: 50}
    candidates:
      A: [{name: Person 1, votes: 30}, {name: Person 1, votes: 10}, {name: Person 2}]
      B: [{name: Person 3, votes: 5}]
