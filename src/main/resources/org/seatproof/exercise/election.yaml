# Invented by: seatproof exercise --seed SEED --districts DISTRICT_COUNT --parties PARTY_COUNT
# "seatproof build" makes its worksheet.pdf and answers.pdf. An "introduction:" of your own is printed on the worksheet.
format: 1
title: {de: Übung SEED, fr: Exercice SEED, it: Esercizio SEED, en: Exercise SEED}
date: 2030-03-03
kind: fictional
status: final
rules: {support: votes} # Each voter has one vote.
parties: [PARTIES]
districts:
DISTRICTS
