format: 1
title: Test (fictional)
date: 2026-03-08
parties:
  - {id: Alder, color: #c8102e}
  - {id: Birch}
