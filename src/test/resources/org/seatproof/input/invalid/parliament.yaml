format: 1
title: Test (fictional)
date: 2026-03-08
parts: [east, east, parliament]
parties: [{id: A, seats: 3}]
rules: {preset: valais}
