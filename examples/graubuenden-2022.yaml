# The figures are the official ones, by municipality; the ids are the federal numbers of the municipalities.
# In Rheinwald two lists are equally strong, so building this election prints a warning.
# The titles and the parties' names in French, Italian and English are model-translated.
format: 1
title:
  de: Grossratswahlen Graubünden 2022
  fr: Élection du Grand Conseil des Grisons 2022
  it: Elezione del Gran Consiglio dei Grigioni 2022
  en: Graubünden Grand Council election 2022
date: 2022-05-15
status: final
source:
  de: Kanton Graubünden, Export seiner Resultatplattform (OneGov)
  fr: Canton des Grisons, export de sa plateforme de résultats (OneGov)
  it: Cantone dei Grigioni, esportazione della sua piattaforma dei risultati (OneGov)
  en: Canton of Graubünden, export of its results platform (OneGov)

rules:
  preset: graubuenden

parties:
  - id: SP/Grüne
    number: "1"
    name: {de: SP & Grüne, fr: PS & Verts, it: PS & Verdi, en: SP & Greens}
    short: {de: SP/Grüne, fr: PS/Verts, it: PS/Verdi, en: SP/Greens}
  - {id: GLP, number: "4", short: {de: GLP, fr: PVL, it: PVL, en: GLP}}
  - {id: Mitte, number: "5", short: {de: Die Mitte, fr: Le Centre, it: Il Centro, en: The Centre}}
  - {id: FDP, number: "2", short: {de: FDP, fr: PLR, it: PLR, en: FDP}}
  - {id: SVP, number: "3", short: {de: SVP, fr: UDC, it: UDC, en: SVP}}

districts:
  - id: Alvaschein
    name: {de: Alvaschein, fr: Alvaschein, it: Alvaschein, rm: Alvaschagn}
    seats: 2
    municipalities:
      - {id: "3542", name: Albula/Alvra, electorate: 949, ballots: 370, blank: 0, invalid: 5,
         votes: {SP/Grüne: 95, GLP: 26, Mitte: 495, FDP: 37, SVP: 75}}
      - {id: "3506", name: Vaz/Obervaz, electorate: 1900, ballots: 782, blank: 5, invalid: 29,
         votes: {SP/Grüne: 170, GLP: 111, Mitte: 744, FDP: 323, SVP: 142}}
  - id: Avers
    name: {de: Avers, fr: Avers, it: Avers, rm: Avras}
    seats: 1
    municipalities:
      - {id: "3681", name: Avers, electorate: 139, ballots: 85, blank: 1, invalid: 3,
         votes: {Mitte: 7, FDP: 72, SVP: 2}}
  - id: Belfort
    seats: 1
    municipalities:
      - {id: "3513", name: Lantsch/Lenz, electorate: 397, ballots: 161, blank: 2, invalid: 7,
         votes: {SP/Grüne: 42, Mitte: 83, SVP: 27}}
      - {id: "3514", name: Schmitten (GR), electorate: 173, ballots: 39, blank: 0, invalid: 0,
         votes: {SP/Grüne: 7, Mitte: 21, SVP: 11}}
  - id: Bergün
    name: {de: Bergün, fr: Bergün, it: Bergün, rm: Bravuogn}
    seats: 1
    municipalities:
      - {id: "3544", name: Bergün Filisur, electorate: 650, ballots: 302, blank: 1, invalid: 1,
         votes: {SP/Grüne: 85, Mitte: 65, FDP: 117, SVP: 33}}
  - id: Bregaglia
    seats: 1
    municipalities:
      - {id: "3792", name: Bregaglia, electorate: 1233, ballots: 552, blank: 2, invalid: 9,
         votes: {SP/Grüne: 76, Mitte: 148, FDP: 262, SVP: 55}}
  - id: Breil/Brigels
    name: {de: Breil/Brigels, fr: Breil/Brigels, it: Breil/Brigels, rm: Breil}
    seats: 1
    municipalities:
      - {id: "3981", name: Breil/Brigels, electorate: 1380, ballots: 480, blank: 6, invalid: 5,
         votes: {SP/Grüne: 115, Mitte: 271, SVP: 83}}
  - id: Brusio
    seats: 1
    municipalities:
      - {id: "3551", name: Brusio, electorate: 879, ballots: 388, blank: 2, invalid: 12,
         votes: {SP/Grüne: 59, Mitte: 32, FDP: 84, SVP: 199}}
  - id: Calanca
    seats: 1
    municipalities:
      - {id: "3804", name: Buseno, electorate: 78, ballots: 64, blank: 2, invalid: 0,
         votes: {SP/Grüne: 0, Mitte: 56, FDP: 6, SVP: 0}}
      - {id: "3837", name: Calanca, electorate: 197, ballots: 79, blank: 3, invalid: 0,
         votes: {SP/Grüne: 4, Mitte: 22, FDP: 39, SVP: 11}}
      - {id: "3805", name: Castaneda, electorate: 242, ballots: 129, blank: 0, invalid: 4,
         votes: {SP/Grüne: 14, Mitte: 69, FDP: 8, SVP: 34}}
      - {id: "3808", name: Rossa, electorate: 179, ballots: 91, blank: 2, invalid: 0,
         votes: {SP/Grüne: 18, Mitte: 11, FDP: 55, SVP: 5}}
      - {id: "3810", name: Santa Maria in Calanca, electorate: 100, ballots: 60, blank: 1, invalid: 3,
         votes: {SP/Grüne: 7, Mitte: 18, FDP: 25, SVP: 6}}
  - id: Chur
    name: {de: Chur, fr: Chur, it: Chur, rm: Cuira}
    seats: 21
    municipalities:
      - {id: "3901", name: Chur, electorate: 26034, ballots: 9168, blank: 39, invalid: 81,
         votes: {SP/Grüne: 65496, GLP: 17580, Mitte: 32374, FDP: 32827, SVP: 30961}}
  - id: Churwalden
    seats: 1
    municipalities:
      - {id: "3911", name: Churwalden, electorate: 1377, ballots: 484, blank: 1, invalid: 7,
         votes: {SP/Grüne: 136, GLP: 24, Mitte: 145, FDP: 83, SVP: 88}}
      - {id: "3932", name: Tschiertschen-Praden, electorate: 229, ballots: 59, blank: 0, invalid: 1,
         votes: {SP/Grüne: 12, GLP: 2, Mitte: 24, FDP: 7, SVP: 13}}
  - id: Davos
    name: {de: Davos, fr: Davos, it: Davos, rm: Tavau}
    seats: 6
    municipalities:
      - {id: "3851", name: Davos, electorate: 6761, ballots: 2618, blank: 10, invalid: 40,
         votes: {SP/Grüne: 4661, GLP: 1564, Mitte: 1506, FDP: 4240, SVP: 3030}}
  - id: Disentis
    name: {de: Disentis, fr: Disentis, it: Disentis, rm: Cadi}
    seats: 4
    municipalities:
      - {id: "3982", name: Disentis/Mustér, electorate: 1563, ballots: 731, blank: 2, invalid: 10,
         votes: {SP/Grüne: 417, Mitte: 2070, FDP: 117, SVP: 235}}
      - {id: "3983", name: Medel (Lucmagn), electorate: 306, ballots: 128, blank: 0, invalid: 0,
         votes: {SP/Grüne: 53, Mitte: 406, FDP: 11, SVP: 37}}
      - {id: "3985", name: Sumvitg, electorate: 957, ballots: 458, blank: 0, invalid: 10,
         votes: {SP/Grüne: 185, Mitte: 1385, FDP: 41, SVP: 163}}
      - {id: "3987", name: Trun, electorate: 924, ballots: 293, blank: 0, invalid: 6,
         votes: {SP/Grüne: 156, Mitte: 760, FDP: 31, SVP: 175}}
      - {id: "3986", name: Tujetsch, electorate: 961, ballots: 405, blank: 0, invalid: 21,
         votes: {SP/Grüne: 195, Mitte: 1034, FDP: 45, SVP: 239}}
  - id: Domleschg
    name: {de: Domleschg, fr: Domleschg, it: Domleschg, rm: Tumleastga}
    seats: 3
    municipalities:
      - {id: "3673", name: Domleschg, electorate: 1673, ballots: 737, blank: 2, invalid: 9,
         votes: {SP/Grüne: 677, GLP: 250, Mitte: 273, FDP: 516, SVP: 442}}
      - {id: "3633", name: Fürstenau, electorate: 251, ballots: 105, blank: 0, invalid: 0,
         votes: {SP/Grüne: 46, GLP: 15, Mitte: 50, FDP: 42, SVP: 152}}
      - {id: "3637", name: Rothenbrunnen, electorate: 221, ballots: 93, blank: 0, invalid: 0,
         votes: {SP/Grüne: 65, GLP: 14, Mitte: 49, FDP: 50, SVP: 98}}
      - {id: "3638", name: Scharans, electorate: 655, ballots: 254, blank: 3, invalid: 8,
         votes: {SP/Grüne: 243, GLP: 66, Mitte: 100, FDP: 114, SVP: 204}}
      - {id: "3640", name: Sils im Domleschg, electorate: 668, ballots: 220, blank: 3, invalid: 4,
         votes: {SP/Grüne: 101, GLP: 60, Mitte: 138, FDP: 107, SVP: 229}}
  - id: Fünf Dörfer
    name: {de: Fünf Dörfer, fr: Fünf Dörfer, it: Fünf Dörfer, rm: Tschintg Vitgs}
    seats: 11
    municipalities:
      - {id: "3955", name: Landquart, electorate: 5904, ballots: 1764, blank: 11, invalid: 39,
         votes: {SP/Grüne: 4315, GLP: 1460, Mitte: 4852, FDP: 2573, SVP: 4993}}
      - {id: "3945", name: Trimmis, electorate: 2448, ballots: 1004, blank: 3, invalid: 25,
         votes: {SP/Grüne: 1819, GLP: 788, Mitte: 1691, FDP: 1442, SVP: 4355}}
      - {id: "3946", name: Untervaz, electorate: 1908, ballots: 613, blank: 0, invalid: 6,
         votes: {SP/Grüne: 1864, GLP: 381, Mitte: 1488, FDP: 623, SVP: 1946}}
      - {id: "3947", name: Zizers, electorate: 2536, ballots: 802, blank: 3, invalid: 6,
         votes: {SP/Grüne: 1719, GLP: 707, Mitte: 2309, FDP: 1212, SVP: 2329}}
  - id: Ilanz
    name: {de: Ilanz, fr: Ilanz, it: Ilanz, rm: Foppa}
    seats: 6
    municipalities:
      - {id: "3572", name: Falera, electorate: 464, ballots: 219, blank: 0, invalid: 1,
         votes: {SP/Grüne: 126, GLP: 63, Mitte: 590, FDP: 140, SVP: 353}}
      - {id: "3619", name: Ilanz/Glion, electorate: 3554, ballots: 1361, blank: 7, invalid: 23,
         votes: {SP/Grüne: 1866, GLP: 207, Mitte: 3123, FDP: 1218, SVP: 1253}}
      - {id: "3575", name: Laax, electorate: 1367, ballots: 523, blank: 1, invalid: 9,
         votes: {SP/Grüne: 454, GLP: 137, Mitte: 1247, FDP: 540, SVP: 629}}
      - {id: "3988", name: Obersaxen Mundaun, electorate: 937, ballots: 403, blank: 0, invalid: 0,
         votes: {SP/Grüne: 237, GLP: 49, Mitte: 1633, FDP: 100, SVP: 358}}
      - {id: "3581", name: Sagogn, electorate: 559, ballots: 214, blank: 0, invalid: 1,
         votes: {SP/Grüne: 382, GLP: 69, Mitte: 530, FDP: 148, SVP: 109}}
      - {id: "3582", name: Schluein, electorate: 403, ballots: 112, blank: 0, invalid: 1,
         votes: {SP/Grüne: 97, GLP: 21, Mitte: 338, FDP: 73, SVP: 119}}
  - id: Jenaz
    seats: 1
    municipalities:
      - {id: "3861", name: Fideris, electorate: 487, ballots: 211, blank: 0, invalid: 3,
         votes: {SP/Grüne: 24, GLP: 58, Mitte: 32, FDP: 54, SVP: 40}}
      - {id: "3862", name: Furna, electorate: 163, ballots: 80, blank: 0, invalid: 0,
         votes: {SP/Grüne: 2, GLP: 1, Mitte: 28, FDP: 12, SVP: 37}}
      - {id: "3863", name: Jenaz, electorate: 872, ballots: 366, blank: 2, invalid: 3,
         votes: {SP/Grüne: 33, GLP: 39, Mitte: 99, FDP: 101, SVP: 89}}
  - id: Klosters
    name: {de: Klosters, fr: Klosters, it: Klosters, rm: Claustra}
    seats: 3
    municipalities:
      - {id: "3871", name: Klosters, electorate: 3120, ballots: 1037, blank: 11, invalid: 23,
         votes: {SP/Grüne: 396, GLP: 365, Mitte: 712, FDP: 672, SVP: 824}}
  - id: Küblis
    seats: 1
    municipalities:
      - {id: "3881", name: Conters im Prättigau, electorate: 175, ballots: 51, blank: 0, invalid: 0,
         votes: {SP/Grüne: 12, Mitte: 11, FDP: 10, SVP: 18}}
      - {id: "3882", name: Küblis, electorate: 628, ballots: 187, blank: 0, invalid: 9,
         votes: {SP/Grüne: 33, Mitte: 23, FDP: 27, SVP: 95}}
  - id: Lumnezia/Lugnez
    name: {de: Lumnezia/Lugnez, fr: Lumnezia/Lugnez, it: Lumnezia/Lugnez, rm: Lumnezia}
    seats: 2
    municipalities:
      - {id: "3618", name: Lumnezia, electorate: 1688, ballots: 708, blank: 4, invalid: 9,
         votes: {SP/Grüne: 151, Mitte: 811, FDP: 50, SVP: 374}}
      - {id: "3603", name: Vals, electorate: 711, ballots: 354, blank: 0, invalid: 8,
         votes: {SP/Grüne: 101, Mitte: 369, FDP: 160, SVP: 61}}
  - id: Luzein
    seats: 1
    municipalities:
      - {id: "3891", name: Luzein, electorate: 1274, ballots: 478, blank: 1, invalid: 14,
         votes: {SP/Grüne: 99, Mitte: 94, FDP: 203, SVP: 67}}
  - id: Maienfeld
    name: {de: Maienfeld, fr: Maienfeld, it: Maienfeld, rm: Maiavilla}
    seats: 5
    municipalities:
      - {id: "3951", name: Fläsch, electorate: 651, ballots: 281, blank: 0, invalid: 10,
         votes: {SP/Grüne: 341, GLP: 146, Mitte: 129, FDP: 389, SVP: 334}}
      - {id: "3952", name: Jenins, electorate: 717, ballots: 290, blank: 1, invalid: 9,
         votes: {SP/Grüne: 318, GLP: 86, Mitte: 188, FDP: 457, SVP: 334}}
      - {id: "3953", name: Maienfeld, electorate: 2384, ballots: 957, blank: 4, invalid: 14,
         votes: {SP/Grüne: 711, GLP: 263, Mitte: 815, FDP: 1412, SVP: 1407}}
      - {id: "3954", name: Malans, electorate: 1891, ballots: 808, blank: 4, invalid: 15,
         votes: {SP/Grüne: 1377, GLP: 354, Mitte: 416, FDP: 971, SVP: 789}}
  - id: Mesocco
    name: {de: Mesocco, fr: Mesocco, it: Mesocco, rm: Mesauc}
    seats: 1
    municipalities:
      - {id: "3821", name: Lostallo, electorate: 586, ballots: 227, blank: 0, invalid: 15,
         votes: {SP/Grüne: 27, Mitte: 63, FDP: 103, SVP: 19}}
      - {id: "3822", name: Mesocco, electorate: 973, ballots: 450, blank: 5, invalid: 8,
         votes: {SP/Grüne: 79, Mitte: 197, FDP: 131, SVP: 30}}
      - {id: "3823", name: Soazza, electorate: 250, ballots: 133, blank: 2, invalid: 4,
         votes: {SP/Grüne: 13, Mitte: 61, FDP: 50, SVP: 3}}
  - id: Oberengadin
    name: {de: Oberengadin, fr: Oberengadin, it: Oberengadin, rm: Engiadin'Ota}
    seats: 8
    municipalities:
      - {id: "3781", name: Bever, electorate: 447, ballots: 190, blank: 0, invalid: 0,
         votes: {SP/Grüne: 494, GLP: 289, Mitte: 137, FDP: 233, SVP: 310}}
      - {id: "3782", name: Celerina/Schlarigna, electorate: 968, ballots: 323, blank: 0, invalid: 2,
         votes: {SP/Grüne: 466, GLP: 338, Mitte: 450, FDP: 723, SVP: 493}}
      - {id: "3785", name: La Punt Chamues-ch, electorate: 496, ballots: 183, blank: 2, invalid: 1,
         votes: {SP/Grüne: 254, GLP: 187, Mitte: 286, FDP: 241, SVP: 414}}
      - {id: "3783", name: Madulain, electorate: 142, ballots: 59, blank: 0, invalid: 0,
         votes: {SP/Grüne: 105, GLP: 81, Mitte: 71, FDP: 72, SVP: 119}}
      - {id: "3784", name: Pontresina, electorate: 1232, ballots: 500, blank: 1, invalid: 8,
         votes: {SP/Grüne: 617, GLP: 920, Mitte: 418, FDP: 1012, SVP: 844}}
      - {id: "3786", name: Samedan, electorate: 1961, ballots: 726, blank: 1, invalid: 19,
         votes: {SP/Grüne: 1362, GLP: 769, Mitte: 689, FDP: 1457, SVP: 1153}}
      - {id: "3788", name: S-chanf, electorate: 497, ballots: 155, blank: 0, invalid: 5,
         votes: {SP/Grüne: 329, GLP: 155, Mitte: 171, FDP: 213, SVP: 286}}
      - {id: "3789", name: Sils im Engadin/Segl, electorate: 446, ballots: 150, blank: 0, invalid: 1,
         votes: {SP/Grüne: 188, GLP: 123, Mitte: 235, FDP: 457, SVP: 163}}
      - {id: "3790", name: Silvaplana, electorate: 654, ballots: 210, blank: 0, invalid: 5,
         votes: {SP/Grüne: 130, GLP: 239, Mitte: 213, FDP: 596, SVP: 433}}
      - {id: "3787", name: St. Moritz, electorate: 2648, ballots: 1021, blank: 5, invalid: 16,
         votes: {SP/Grüne: 887, GLP: 695, Mitte: 1866, FDP: 2644, SVP: 1663}}
      - {id: "3791", name: Zuoz, electorate: 720, ballots: 276, blank: 0, invalid: 4,
         votes: {SP/Grüne: 426, GLP: 361, Mitte: 294, FDP: 443, SVP: 603}}
  - id: Poschiavo
    name: {de: Poschiavo, fr: Poschiavo, it: Poschiavo, rm: Puschlav}
    seats: 2
    municipalities:
      - {id: "3561", name: Poschiavo, electorate: 2825, ballots: 1194, blank: 3, invalid: 27,
         votes: {SP/Grüne: 341, GLP: 92, Mitte: 540, FDP: 798, SVP: 550}}
  - id: Ramosch
    seats: 1
    municipalities:
      - {id: "3752", name: Samnaun, electorate: 494, ballots: 135, blank: 1, invalid: 0,
         votes: {SP/Grüne: 6, Mitte: 16, FDP: 43, SVP: 69}}
      - {id: "3764", name: Valsot, electorate: 684, ballots: 311, blank: 3, invalid: 3,
         votes: {SP/Grüne: 72, Mitte: 57, FDP: 130, SVP: 46}}
  - id: Rheinwald
    name: {de: Rheinwald, fr: Rheinwald, it: Rheinwald, rm: Valragn}
    seats: 1
    municipalities:
      - {id: "3714", name: Rheinwald, electorate: 467, ballots: 250, blank: 2, invalid: 6,
         votes: {SP/Grüne: 78, Mitte: 70, FDP: 74, SVP: 20}}
      - {id: "3695", name: Sufers, electorate: 104, ballots: 65, blank: 0, invalid: 2,
         votes: {SP/Grüne: 19, Mitte: 20, FDP: 23, SVP: 1}}
  - id: Rhäzüns
    name: {de: Rhäzüns, fr: Rhäzüns, it: Rhäzüns, rm: Razén}
    seats: 7
    municipalities:
      - {id: "3721", name: Bonaduz, electorate: 2447, ballots: 971, blank: 13, invalid: 29,
         votes: {SP/Grüne: 1527, GLP: 452, Mitte: 2184, FDP: 1018, SVP: 1138}}
      - {id: "3722", name: Domat/Ems, electorate: 5208, ballots: 1792, blank: 3, invalid: 53,
         votes: {SP/Grüne: 3115, GLP: 293, Mitte: 3804, FDP: 2248, SVP: 2372}}
      - {id: "3723", name: Rhäzüns, electorate: 1041, ballots: 389, blank: 0, invalid: 0,
         votes: {SP/Grüne: 601, GLP: 77, Mitte: 1294, FDP: 243, SVP: 368}}
  - id: Roveredo
    seats: 3
    municipalities:
      - {id: "3831", name: Cama, electorate: 394, ballots: 144, blank: 0, invalid: 6,
         votes: {SP/Grüne: 41, Mitte: 137, FDP: 166, SVP: 61}}
      - {id: "3832", name: Grono, electorate: 899, ballots: 438, blank: 7, invalid: 23,
         votes: {SP/Grüne: 182, Mitte: 302, FDP: 643, SVP: 60}}
      - {id: "3834", name: Roveredo (GR), electorate: 1674, ballots: 699, blank: 8, invalid: 6,
         votes: {SP/Grüne: 518, Mitte: 427, FDP: 836, SVP: 211}}
      - {id: "3835", name: San Vittore, electorate: 610, ballots: 260, blank: 4, invalid: 5,
         votes: {SP/Grüne: 212, Mitte: 204, FDP: 236, SVP: 79}}
  - id: Safien
    name: {de: Safien, fr: Safien, it: Safien, rm: Stussavgia}
    seats: 1
    municipalities:
      - {id: "3672", name: Safiental, electorate: 781, ballots: 443, blank: 1, invalid: 6,
         votes: {SP/Grüne: 42, Mitte: 216, SVP: 178}}
  - id: Schams
    name: {de: Schams, fr: Schams, it: Schams, rm: Schons}
    seats: 1
    municipalities:
      - {id: "3701", name: Andeer, electorate: 692, ballots: 270, blank: 1, invalid: 5,
         votes: {SP/Grüne: 45, Mitte: 83, FDP: 119, SVP: 17}}
      - {id: "3713", name: Ferrera, electorate: 59, ballots: 22, blank: 0, invalid: 1,
         votes: {SP/Grüne: 1, Mitte: 7, FDP: 4, SVP: 9}}
      - {id: "3715", name: Muntogna da Schons, electorate: 303, ballots: 145, blank: 0, invalid: 6,
         votes: {SP/Grüne: 36, Mitte: 71, FDP: 28, SVP: 4}}
      - {id: "3711", name: Rongellen, electorate: 42, ballots: 16, blank: 1, invalid: 0,
         votes: {SP/Grüne: 4, Mitte: 10, FDP: 1, SVP: 0}}
      - {id: "3712", name: Zillis-Reischen, electorate: 284, ballots: 113, blank: 0, invalid: 2,
         votes: {SP/Grüne: 18, Mitte: 43, FDP: 39, SVP: 11}}
  - id: Schanfigg
    name: {de: Schanfigg, fr: Schanfigg, it: Schanfigg, rm: Scanvetg}
    seats: 2
    municipalities:
      - {id: "3921", name: Arosa, electorate: 2186, ballots: 881, blank: 3, invalid: 36,
         votes: {SP/Grüne: 228, Mitte: 109, FDP: 735, SVP: 592}}
  - id: Schiers
    seats: 3
    municipalities:
      - {id: "3961", name: Grüsch, electorate: 1654, ballots: 731, blank: 3, invalid: 5,
         votes: {SP/Grüne: 268, GLP: 203, Mitte: 529, FDP: 360, SVP: 777}}
      - {id: "3962", name: Schiers, electorate: 1896, ballots: 696, blank: 3, invalid: 3,
         votes: {SP/Grüne: 389, GLP: 122, Mitte: 315, FDP: 677, SVP: 543}}
  - id: Seewis
    seats: 1
    municipalities:
      - {id: "3972", name: Seewis im Prättigau, electorate: 1063, ballots: 433, blank: 0, invalid: 14,
         votes: {SP/Grüne: 31, GLP: 37, Mitte: 121, FDP: 118, SVP: 112}}
  - id: Suot Tasna
    seats: 3
    municipalities:
      - {id: "3762", name: Scuol, electorate: 3233, ballots: 1394, blank: 2, invalid: 18,
         votes: {SP/Grüne: 810, Mitte: 1688, FDP: 680, SVP: 896}}
  - id: Sur Tasna
    seats: 1
    municipalities:
      - {id: "3746", name: Zernez, electorate: 1064, ballots: 581, blank: 14, invalid: 20,
         votes: {SP/Grüne: 197, Mitte: 110, SVP: 240}}
  - id: Surses
    seats: 1
    municipalities:
      - {id: "3543", name: Surses, electorate: 1781, ballots: 790, blank: 5, invalid: 7,
         votes: {SP/Grüne: 124, Mitte: 293, FDP: 304, SVP: 57}}
  - id: Thusis
    name: {de: Thusis, fr: Thusis, it: Thusis, rm: Tusaun}
    seats: 4
    municipalities:
      - {id: "3661", name: Cazis, electorate: 1655, ballots: 510, blank: 3, invalid: 3,
         votes: {SP/Grüne: 335, GLP: 208, Mitte: 673, FDP: 232, SVP: 546}}
      - {id: "3662", name: Flerden, electorate: 195, ballots: 103, blank: 1, invalid: 0,
         votes: {SP/Grüne: 64, GLP: 21, Mitte: 110, FDP: 47, SVP: 166}}
      - {id: "3663", name: Masein, electorate: 393, ballots: 159, blank: 1, invalid: 2,
         votes: {SP/Grüne: 235, GLP: 56, Mitte: 84, FDP: 107, SVP: 130}}
      - {id: "3668", name: Thusis, electorate: 2004, ballots: 616, blank: 3, invalid: 13,
         votes: {SP/Grüne: 476, GLP: 285, Mitte: 522, FDP: 484, SVP: 608}}
      - {id: "3669", name: Tschappina, electorate: 113, ballots: 69, blank: 0, invalid: 1,
         votes: {SP/Grüne: 35, GLP: 26, Mitte: 94, FDP: 24, SVP: 84}}
      - {id: "3670", name: Urmein, electorate: 122, ballots: 78, blank: 2, invalid: 0,
         votes: {SP/Grüne: 29, GLP: 18, Mitte: 77, FDP: 23, SVP: 145}}
  - id: Trins
    name: {de: Trins, fr: Trins, it: Trins, rm: Trin}
    seats: 5
    municipalities:
      - {id: "3731", name: Felsberg, electorate: 1915, ballots: 707, blank: 0, invalid: 14,
         votes: {SP/Grüne: 757, GLP: 120, Mitte: 1329, FDP: 656, SVP: 533}}
      - {id: "3732", name: Flims, electorate: 1930, ballots: 737, blank: 2, invalid: 7,
         votes: {SP/Grüne: 861, GLP: 100, Mitte: 710, FDP: 1270, SVP: 589}}
      - {id: "3733", name: Tamins, electorate: 909, ballots: 348, blank: 1, invalid: 10,
         votes: {SP/Grüne: 415, GLP: 70, Mitte: 206, FDP: 615, SVP: 337}}
      - {id: "3734", name: Trin, electorate: 1097, ballots: 401, blank: 2, invalid: 10,
         votes: {SP/Grüne: 594, GLP: 45, Mitte: 272, FDP: 689, SVP: 276}}
  - id: Val Müstair
    seats: 1
    municipalities:
      - {id: "3847", name: Val Müstair, electorate: 1217, ballots: 585, blank: 2, invalid: 5,
         votes: {Mitte: 359, FDP: 41, SVP: 178}}
