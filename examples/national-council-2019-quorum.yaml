# The texts in German, French and Italian are model-translated.
format: 1
extends: national-council-2019
title:
  de: Nationalrat 2019 mit Quorum und Majorzbedingung
  fr: Conseil national 2019 avec quorum et condition de majorité
  it: Consiglio nazionale 2019 con quorum e condizione di maggioranza
  en: National Council 2019 with a quorum and the majority condition
introduction:
  de: >-
    Eine Partei braucht 5 % in einem Kanton oder 3 % im ganzen Land. Die stärkste Liste jedes Kantons erhält dort
    mindestens einen Sitz.
  fr: >-
    Un parti doit obtenir 5 % dans un canton ou 3 % dans tout le pays. La liste la plus forte de chaque canton y
    obtient au moins un siège.
  it: >-
    Un partito deve ottenere il 5% in un Cantone o il 3% in tutto il Paese. La lista più forte di ogni Cantone vi
    ottiene almeno un seggio.
  en: >-
    A party needs 5% in one canton or 3% nationwide. Each canton’s strongest list gets at least one seat there.
rules:
  quorum: {district: 5%, total: 3%}
  winnerTakesOne: true
