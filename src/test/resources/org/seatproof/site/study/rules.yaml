title: Rules (fictional)
extends: base
rules: {winnerTakesOne: false, support: votes, rounding: down, quorum: {district: 20%, total: 15%}}
