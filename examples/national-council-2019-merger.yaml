# The texts in German, French and Italian are model-translated.
format: 1
extends: national-council-2019
title:
  de: Nationalrat 2019 mit CVP und BDP als einer Partei
  fr: Conseil national 2019 avec le PDC et le PBD réunis
  it: Consiglio nazionale 2019 con PPD e PBD uniti
  en: National Council 2019 with CVP and BDP as one party
pages: false
merge:
  parties:
    Mitte:
      from: [CVP, BDP]
      name: {de: Die Mitte, fr: Le Centre, it: Alleanza del Centro, en: The Centre}
      short: {de: Mitte, fr: Centre, it: Centro, en: Centre}
