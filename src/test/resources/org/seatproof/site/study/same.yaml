title: Same (fictional)
extends: base
pages: false
