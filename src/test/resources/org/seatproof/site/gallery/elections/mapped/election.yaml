format: 1
kind: fictional
title: Two districts on a map
date: 2024-03-08
map: map.geojson
rules: {support: rounded}
parties: [{id: A}, {id: B}]
districts:
  - {id: West, seats: 4, votes: {A: 5202, B: 3100}}
  - {id: East, seats: 3, votes: {B: 4100}}
