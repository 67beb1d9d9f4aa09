title: After the merger (fictional)
extends: municipalities
pages: false
rules: {rounding: down}
merge: {districts: {Both: {from: [North, South], name: North and South}}}
seats: 6
population: electorate
shares: {A: 55%}
