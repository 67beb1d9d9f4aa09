format: 1
title: Test (fictional)
date: 2026-03-08
parties:
  - {id: SP, name: Social Democrats}
  - {id: Grüne}
  - {id: SP}
districts:
  - {id: North, seats: 4, votes: {SP: 28518, Grune: 12401}}
  - {id: North, seats: 3, votes: {Social Democrats: 1}}
  - {id: West, seats: 3, votes: {SP: 1, SP: 2}}
