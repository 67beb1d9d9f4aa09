format: 1
kind: fictional
title: A parliament of two parts
date: 2022-03-08
parts: [upper, lower]
otherSeats: [{name: Small villages, seats: 4, parties: {A: 1, Gone: 1}}]
