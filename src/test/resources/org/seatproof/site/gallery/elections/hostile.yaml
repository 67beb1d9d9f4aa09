format: 1
kind: fictional
title: '<b id="x1">Müller & "Söhne"</b>'
date: 2026-03-01
source: '${7*191} {0}'
sourceUrl: https://example.org/?a=1&b=2
introduction: '# Hello <script>alert(1)</script> [x](javascript:alert(1)) ![a picture](https://example.org/a.png)'
accept: [media-left-out:introduction]
rules: {quorum: {district: 5%, total: 3%}}
parties:
  - {id: A/B, name: '<b id="x1">Müller & "Söhne"</b>', color: "#ffffff"}
  - {id: a b, name: '${7*191}', color: "#000000"}
  - {id: index, name: "=1+1"}
  - {id: É, name: Donaudampfschifffahrtsgesellschaftskapitänswitwenpartei}
  - {id: e, name: "*stars* [and](links)"}
districts:
  - id: ../x
    seats: 5
    votes: {A/B: 5200, a b: 3100, index: 1500, É: 950, e: 10}
    candidates:
      A/B: [{name: "<i>First</i>", votes: 900}, {name: Second, votes: 800}, {name: Third, votes: 700}, {name: Fourth, votes: 100}]
  - {id: Zürich, seats: 4, votes: {A/B: 1800, a b: 4100, index: 2600, É: 700}}
  - {id: zurich, name: Donaudampfschifffahrtsgesellschaftskapitänskreis, seats: 6, votes: {A/B: 2500, a b: 900, index: 3300, É: 1900, e: 0}}
  - {id: Empty, seats: 0, votes: {A/B: 4, e: 0}}
