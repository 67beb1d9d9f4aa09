title: Later (fictional)
extends: poll
pages: false
rules: {quorum: {total: 10%}}
