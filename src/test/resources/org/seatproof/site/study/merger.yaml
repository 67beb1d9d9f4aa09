title: Merger (fictional)
extends: base
merge: {parties: {B: [B, C]}}
