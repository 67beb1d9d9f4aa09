title: Larger (fictional)
extends: base
seats: 20
population: {North: 5000, South: 4100}
