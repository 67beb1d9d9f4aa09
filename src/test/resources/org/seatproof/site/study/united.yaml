title: United (fictional)
extends: base
merge: {districts: {All: [North, South]}}
population: electorate
