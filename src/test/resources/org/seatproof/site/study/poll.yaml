title: Poll (fictional)
extends: base
pages: false
shares: {B: 60%}
