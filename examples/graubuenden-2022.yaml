# The figures are the official ones, by municipality; the ids are the federal numbers of the municipalities.
# A list's additional votes are its party votes less those of its candidates, who are not named here.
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
    panachage:
      SP/Grüne: {GLP: 1, Mitte: 9, FDP: 0, SVP: 2, unheaded: 24}
      GLP: {SP/Grüne: 4, Mitte: 3, FDP: 4, SVP: 6, unheaded: 25}
      Mitte: {SP/Grüne: 12, GLP: 7, FDP: 32, SVP: 41, unheaded: 159}
      FDP: {SP/Grüne: 3, GLP: 3, Mitte: 21, SVP: 4, unheaded: 61}
      SVP: {SP/Grüne: 0, GLP: 0, Mitte: 5, FDP: 0, unheaded: 27}
    municipalities:
      - {id: "3542", name: Albula/Alvra, electorate: 949, ballots: 370, blank: 0, invalid: 5,
         votes: {SP/Grüne: 95, GLP: 26, Mitte: 495, FDP: 37, SVP: 75},
         additionalVotes: {SP/Grüne: 0, GLP: 0, Mitte: 10, FDP: 0, SVP: 1}, blankVotes: 2}
      - {id: "3506", name: Vaz/Obervaz, electorate: 1900, ballots: 782, blank: 5, invalid: 29,
         votes: {SP/Grüne: 170, GLP: 111, Mitte: 744, FDP: 323, SVP: 142},
         additionalVotes: {SP/Grüne: 0, GLP: 0, Mitte: 13, FDP: 2, SVP: 2}, blankVotes: 6}
  - id: Avers
    name: {de: Avers, fr: Avers, it: Avers, rm: Avras}
    seats: 1
    panachage:
      Mitte: {FDP: 0, SVP: 0, unheaded: 0}
      FDP: {Mitte: 0, SVP: 3, unheaded: 0}
      SVP: {Mitte: 0, FDP: 0, unheaded: 0}
    municipalities:
      - {id: "3681", name: Avers, electorate: 139, ballots: 85, blank: 1, invalid: 3,
         votes: {Mitte: 7, FDP: 72, SVP: 2},
         additionalVotes: {Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Belfort
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 0, SVP: 0, unheaded: 0}
      Mitte: {SP/Grüne: 0, SVP: 2, unheaded: 0}
      SVP: {SP/Grüne: 0, Mitte: 0, unheaded: 0}
    municipalities:
      - {id: "3513", name: Lantsch/Lenz, electorate: 397, ballots: 161, blank: 2, invalid: 7,
         votes: {SP/Grüne: 42, Mitte: 83, SVP: 27},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, SVP: 0}, blankVotes: 0}
      - {id: "3514", name: Schmitten (GR), electorate: 173, ballots: 39, blank: 0, invalid: 0,
         votes: {SP/Grüne: 7, Mitte: 21, SVP: 11},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, SVP: 0}, blankVotes: 0}
  - id: Bergün
    name: {de: Bergün, fr: Bergün, it: Bergün, rm: Bravuogn}
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 1, FDP: 0, SVP: 0, unheaded: 0}
      Mitte: {SP/Grüne: 1, FDP: 0, SVP: 3, unheaded: 0}
      FDP: {SP/Grüne: 1, Mitte: 0, SVP: 2, unheaded: 0}
      SVP: {SP/Grüne: 0, Mitte: 0, FDP: 0, unheaded: 0}
    municipalities:
      - {id: "3544", name: Bergün Filisur, electorate: 650, ballots: 302, blank: 1, invalid: 1,
         votes: {SP/Grüne: 85, Mitte: 65, FDP: 117, SVP: 33},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Bregaglia
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 0, FDP: 0, SVP: 0, unheaded: 2}
      Mitte: {SP/Grüne: 0, FDP: 0, SVP: 1, unheaded: 0}
      FDP: {SP/Grüne: 0, Mitte: 0, SVP: 8, unheaded: 2}
      SVP: {SP/Grüne: 0, Mitte: 0, FDP: 0, unheaded: 0}
    municipalities:
      - {id: "3792", name: Bregaglia, electorate: 1233, ballots: 552, blank: 2, invalid: 9,
         votes: {SP/Grüne: 76, Mitte: 148, FDP: 262, SVP: 55},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Breil/Brigels
    name: {de: Breil/Brigels, fr: Breil/Brigels, it: Breil/Brigels, rm: Breil}
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 0, SVP: 1, unheaded: 0}
      Mitte: {SP/Grüne: 0, SVP: 0, unheaded: 0}
      SVP: {SP/Grüne: 0, Mitte: 0, unheaded: 0}
    municipalities:
      - {id: "3981", name: Breil/Brigels, electorate: 1380, ballots: 480, blank: 6, invalid: 5,
         votes: {SP/Grüne: 115, Mitte: 271, SVP: 83},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, SVP: 0}, blankVotes: 0}
  - id: Brusio
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 0, FDP: 0, SVP: 0, unheaded: 0}
      Mitte: {SP/Grüne: 0, FDP: 0, SVP: 1, unheaded: 0}
      FDP: {SP/Grüne: 6, Mitte: 0, SVP: 1, unheaded: 0}
      SVP: {SP/Grüne: 1, Mitte: 0, FDP: 0, unheaded: 0}
    municipalities:
      - {id: "3551", name: Brusio, electorate: 879, ballots: 388, blank: 2, invalid: 12,
         votes: {SP/Grüne: 59, Mitte: 32, FDP: 84, SVP: 199},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Calanca
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 0, FDP: 0, SVP: 0, unheaded: 0}
      Mitte: {SP/Grüne: 0, FDP: 0, SVP: 0, unheaded: 0}
      FDP: {SP/Grüne: 0, Mitte: 1, SVP: 0, unheaded: 2}
      SVP: {SP/Grüne: 0, Mitte: 0, FDP: 0, unheaded: 0}
    municipalities:
      - {id: "3804", name: Buseno, electorate: 78, ballots: 64, blank: 2, invalid: 0,
         votes: {SP/Grüne: 0, Mitte: 56, FDP: 6, SVP: 0},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3837", name: Calanca, electorate: 197, ballots: 79, blank: 3, invalid: 0,
         votes: {SP/Grüne: 4, Mitte: 22, FDP: 39, SVP: 11},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3805", name: Castaneda, electorate: 242, ballots: 129, blank: 0, invalid: 4,
         votes: {SP/Grüne: 14, Mitte: 69, FDP: 8, SVP: 34},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3808", name: Rossa, electorate: 179, ballots: 91, blank: 2, invalid: 0,
         votes: {SP/Grüne: 18, Mitte: 11, FDP: 55, SVP: 5},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3810", name: Santa Maria in Calanca, electorate: 100, ballots: 60, blank: 1, invalid: 3,
         votes: {SP/Grüne: 7, Mitte: 18, FDP: 25, SVP: 6},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Chur
    name: {de: Chur, fr: Chur, it: Chur, rm: Cuira}
    seats: 21
    panachage:
      SP/Grüne: {GLP: 1001, Mitte: 1128, FDP: 718, SVP: 164, unheaded: 6389}
      GLP: {SP/Grüne: 1362, Mitte: 618, FDP: 543, SVP: 100, unheaded: 3047}
      Mitte: {SP/Grüne: 1048, GLP: 516, FDP: 1289, SVP: 489, unheaded: 5373}
      FDP: {SP/Grüne: 835, GLP: 551, Mitte: 1363, SVP: 643, unheaded: 5448}
      SVP: {SP/Grüne: 131, GLP: 92, Mitte: 469, FDP: 805, unheaded: 2573}
    municipalities:
      - {id: "3901", name: Chur, electorate: 26034, ballots: 9168, blank: 39, invalid: 81,
         votes: {SP/Grüne: 65496, GLP: 17580, Mitte: 32374, FDP: 32827, SVP: 30961},
         additionalVotes: {SP/Grüne: 1845, GLP: 873, Mitte: 1888, FDP: 2466, SVP: 1585}, blankVotes: 10770}
  - id: Churwalden
    seats: 1
    panachage:
      SP/Grüne: {GLP: 0, Mitte: 1, FDP: 0, SVP: 0, unheaded: 0}
      GLP: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0, unheaded: 0}
      Mitte: {SP/Grüne: 1, GLP: 1, FDP: 1, SVP: 0, unheaded: 0}
      FDP: {SP/Grüne: 0, GLP: 0, Mitte: 0, SVP: 0, unheaded: 0}
      SVP: {SP/Grüne: 0, GLP: 0, Mitte: 0, FDP: 0, unheaded: 0}
    municipalities:
      - {id: "3911", name: Churwalden, electorate: 1377, ballots: 484, blank: 1, invalid: 7,
         votes: {SP/Grüne: 136, GLP: 24, Mitte: 145, FDP: 83, SVP: 88},
         additionalVotes: {SP/Grüne: 0, GLP: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3932", name: Tschiertschen-Praden, electorate: 229, ballots: 59, blank: 0, invalid: 1,
         votes: {SP/Grüne: 12, GLP: 2, Mitte: 24, FDP: 7, SVP: 13},
         additionalVotes: {SP/Grüne: 0, GLP: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Davos
    name: {de: Davos, fr: Davos, it: Davos, rm: Tavau}
    seats: 6
    panachage:
      SP/Grüne: {GLP: 117, Mitte: 79, FDP: 162, SVP: 112, unheaded: 1211}
      GLP: {SP/Grüne: 230, Mitte: 32, FDP: 65, SVP: 51, unheaded: 542}
      Mitte: {SP/Grüne: 104, GLP: 44, FDP: 80, SVP: 55, unheaded: 574}
      FDP: {SP/Grüne: 147, GLP: 56, Mitte: 123, SVP: 218, unheaded: 1282}
      SVP: {SP/Grüne: 67, GLP: 33, Mitte: 53, FDP: 153, unheaded: 796}
    municipalities:
      - {id: "3851", name: Davos, electorate: 6761, ballots: 2618, blank: 10, invalid: 40,
         votes: {SP/Grüne: 4661, GLP: 1564, Mitte: 1506, FDP: 4240, SVP: 3030},
         additionalVotes: {SP/Grüne: 53, GLP: 25, Mitte: 38, FDP: 63, SVP: 127}, blankVotes: 407}
  - id: Disentis
    name: {de: Disentis, fr: Disentis, it: Disentis, rm: Cadi}
    seats: 4
    panachage:
      SP/Grüne: {Mitte: 102, FDP: 7, SVP: 4, unheaded: 113}
      Mitte: {SP/Grüne: 93, FDP: 14, SVP: 61, unheaded: 479}
      FDP: {SP/Grüne: 15, Mitte: 38, SVP: 7, unheaded: 59}
      SVP: {SP/Grüne: 28, Mitte: 104, FDP: 5, unheaded: 152}
    municipalities:
      - {id: "3982", name: Disentis/Mustér, electorate: 1563, ballots: 731, blank: 2, invalid: 10,
         votes: {SP/Grüne: 417, Mitte: 2070, FDP: 117, SVP: 235},
         additionalVotes: {SP/Grüne: 13, Mitte: 66, FDP: 2, SVP: 9}, blankVotes: 37}
      - {id: "3983", name: Medel (Lucmagn), electorate: 306, ballots: 128, blank: 0, invalid: 0,
         votes: {SP/Grüne: 53, Mitte: 406, FDP: 11, SVP: 37},
         additionalVotes: {SP/Grüne: 2, Mitte: 9, FDP: 0, SVP: 0}, blankVotes: 5}
      - {id: "3985", name: Sumvitg, electorate: 957, ballots: 458, blank: 0, invalid: 10,
         votes: {SP/Grüne: 185, Mitte: 1385, FDP: 41, SVP: 163},
         additionalVotes: {SP/Grüne: 2, Mitte: 48, FDP: 2, SVP: 13}, blankVotes: 18}
      - {id: "3987", name: Trun, electorate: 924, ballots: 293, blank: 0, invalid: 6,
         votes: {SP/Grüne: 156, Mitte: 760, FDP: 31, SVP: 175},
         additionalVotes: {SP/Grüne: 2, Mitte: 15, FDP: 0, SVP: 15}, blankVotes: 26}
      - {id: "3986", name: Tujetsch, electorate: 961, ballots: 405, blank: 0, invalid: 21,
         votes: {SP/Grüne: 195, Mitte: 1034, FDP: 45, SVP: 239},
         additionalVotes: {SP/Grüne: 7, Mitte: 14, FDP: 0, SVP: 4}, blankVotes: 23}
  - id: Domleschg
    name: {de: Domleschg, fr: Domleschg, it: Domleschg, rm: Tumleastga}
    seats: 3
    panachage:
      SP/Grüne: {GLP: 34, Mitte: 17, FDP: 17, SVP: 8, unheaded: 126}
      GLP: {SP/Grüne: 41, Mitte: 13, FDP: 14, SVP: 10, unheaded: 72}
      Mitte: {SP/Grüne: 17, GLP: 26, FDP: 29, SVP: 6, unheaded: 110}
      FDP: {SP/Grüne: 18, GLP: 24, Mitte: 49, SVP: 45, unheaded: 181}
      SVP: {SP/Grüne: 11, GLP: 3, Mitte: 15, FDP: 22, unheaded: 132}
    municipalities:
      - {id: "3673", name: Domleschg, electorate: 1673, ballots: 737, blank: 2, invalid: 9,
         votes: {SP/Grüne: 677, GLP: 250, Mitte: 273, FDP: 516, SVP: 442},
         additionalVotes: {SP/Grüne: 3, GLP: 32, Mitte: 5, FDP: 14, SVP: 21}, blankVotes: 20}
      - {id: "3633", name: Fürstenau, electorate: 251, ballots: 105, blank: 0, invalid: 0,
         votes: {SP/Grüne: 46, GLP: 15, Mitte: 50, FDP: 42, SVP: 152},
         additionalVotes: {SP/Grüne: 0, GLP: 1, Mitte: 4, FDP: 0, SVP: 18}, blankVotes: 10}
      - {id: "3637", name: Rothenbrunnen, electorate: 221, ballots: 93, blank: 0, invalid: 0,
         votes: {SP/Grüne: 65, GLP: 14, Mitte: 49, FDP: 50, SVP: 98},
         additionalVotes: {SP/Grüne: 0, GLP: 2, Mitte: 1, FDP: 0, SVP: 2}, blankVotes: 3}
      - {id: "3638", name: Scharans, electorate: 655, ballots: 254, blank: 3, invalid: 8,
         votes: {SP/Grüne: 243, GLP: 66, Mitte: 100, FDP: 114, SVP: 204},
         additionalVotes: {SP/Grüne: 0, GLP: 7, Mitte: 0, FDP: 1, SVP: 3}, blankVotes: 2}
      - {id: "3640", name: Sils im Domleschg, electorate: 668, ballots: 220, blank: 3, invalid: 4,
         votes: {SP/Grüne: 101, GLP: 60, Mitte: 138, FDP: 107, SVP: 229},
         additionalVotes: {SP/Grüne: 0, GLP: 4, Mitte: 2, FDP: 0, SVP: 12}, blankVotes: 4}
  - id: Fünf Dörfer
    name: {de: Fünf Dörfer, fr: Fünf Dörfer, it: Fünf Dörfer, rm: Tschintg Vitgs}
    seats: 11
    panachage:
      SP/Grüne: {GLP: 239, Mitte: 409, FDP: 91, SVP: 68, unheaded: 1115}
      GLP: {SP/Grüne: 230, Mitte: 174, FDP: 60, SVP: 30, unheaded: 528}
      Mitte: {SP/Grüne: 310, GLP: 253, FDP: 269, SVP: 298, unheaded: 1787}
      FDP: {SP/Grüne: 106, GLP: 126, Mitte: 381, SVP: 268, unheaded: 1077}
      SVP: {SP/Grüne: 84, GLP: 71, Mitte: 303, FDP: 176, unheaded: 1278}
    municipalities:
      - {id: "3955", name: Landquart, electorate: 5904, ballots: 1764, blank: 11, invalid: 39,
         votes: {SP/Grüne: 4315, GLP: 1460, Mitte: 4852, FDP: 2573, SVP: 4993},
         additionalVotes: {SP/Grüne: 108, GLP: 209, Mitte: 251, FDP: 143, SVP: 197}, blankVotes: 661}
      - {id: "3945", name: Trimmis, electorate: 2448, ballots: 1004, blank: 3, invalid: 25,
         votes: {SP/Grüne: 1819, GLP: 788, Mitte: 1691, FDP: 1442, SVP: 4355},
         additionalVotes: {SP/Grüne: 35, GLP: 117, Mitte: 38, FDP: 97, SVP: 327}, blankVotes: 641}
      - {id: "3946", name: Untervaz, electorate: 1908, ballots: 613, blank: 0, invalid: 6,
         votes: {SP/Grüne: 1864, GLP: 381, Mitte: 1488, FDP: 623, SVP: 1946},
         additionalVotes: {SP/Grüne: 78, GLP: 44, Mitte: 73, FDP: 32, SVP: 97}, blankVotes: 375}
      - {id: "3947", name: Zizers, electorate: 2536, ballots: 802, blank: 3, invalid: 6,
         votes: {SP/Grüne: 1719, GLP: 707, Mitte: 2309, FDP: 1212, SVP: 2329},
         additionalVotes: {SP/Grüne: 41, GLP: 136, Mitte: 129, FDP: 53, SVP: 179}, blankVotes: 447}
  - id: Ilanz
    name: {de: Ilanz, fr: Ilanz, it: Ilanz, rm: Foppa}
    seats: 6
    panachage:
      SP/Grüne: {GLP: 126, Mitte: 200, FDP: 30, SVP: 30, unheaded: 509}
      GLP: {SP/Grüne: 37, Mitte: 27, FDP: 11, SVP: 4, unheaded: 49}
      Mitte: {SP/Grüne: 179, GLP: 126, FDP: 152, SVP: 300, unheaded: 1239}
      FDP: {SP/Grüne: 63, GLP: 62, Mitte: 180, SVP: 144, unheaded: 478}
      SVP: {SP/Grüne: 4, GLP: 18, Mitte: 86, FDP: 27, unheaded: 326}
    municipalities:
      - {id: "3572", name: Falera, electorate: 464, ballots: 219, blank: 0, invalid: 1,
         votes: {SP/Grüne: 126, GLP: 63, Mitte: 590, FDP: 140, SVP: 353},
         additionalVotes: {SP/Grüne: 0, GLP: 26, Mitte: 31, FDP: 0, SVP: 38}, blankVotes: 36}
      - {id: "3619", name: Ilanz/Glion, electorate: 3554, ballots: 1361, blank: 7, invalid: 23,
         votes: {SP/Grüne: 1866, GLP: 207, Mitte: 3123, FDP: 1218, SVP: 1253},
         additionalVotes: {SP/Grüne: 92, GLP: 60, Mitte: 107, FDP: 23, SVP: 78}, blankVotes: 319}
      - {id: "3575", name: Laax, electorate: 1367, ballots: 523, blank: 1, invalid: 9,
         votes: {SP/Grüne: 454, GLP: 137, Mitte: 1247, FDP: 540, SVP: 629},
         additionalVotes: {SP/Grüne: 12, GLP: 55, Mitte: 29, FDP: 15, SVP: 80}, blankVotes: 71}
      - {id: "3988", name: Obersaxen Mundaun, electorate: 937, ballots: 403, blank: 0, invalid: 0,
         votes: {SP/Grüne: 237, GLP: 49, Mitte: 1633, FDP: 100, SVP: 358},
         additionalVotes: {SP/Grüne: 8, GLP: 8, Mitte: 152, FDP: 7, SVP: 18}, blankVotes: 41}
      - {id: "3581", name: Sagogn, electorate: 559, ballots: 214, blank: 0, invalid: 1,
         votes: {SP/Grüne: 382, GLP: 69, Mitte: 530, FDP: 148, SVP: 109},
         additionalVotes: {SP/Grüne: 4, GLP: 30, Mitte: 28, FDP: 4, SVP: 4}, blankVotes: 40}
      - {id: "3582", name: Schluein, electorate: 403, ballots: 112, blank: 0, invalid: 1,
         votes: {SP/Grüne: 97, GLP: 21, Mitte: 338, FDP: 73, SVP: 119},
         additionalVotes: {SP/Grüne: 2, GLP: 9, Mitte: 20, FDP: 2, SVP: 9}, blankVotes: 18}
  - id: Jenaz
    seats: 1
    panachage:
      SP/Grüne: {GLP: 0, Mitte: 0, FDP: 0, SVP: 0, unheaded: 0}
      GLP: {SP/Grüne: 4, Mitte: 2, FDP: 0, SVP: 1, unheaded: 0}
      Mitte: {SP/Grüne: 0, GLP: 0, FDP: 2, SVP: 3, unheaded: 0}
      FDP: {SP/Grüne: 0, GLP: 0, Mitte: 1, SVP: 2, unheaded: 0}
      SVP: {SP/Grüne: 0, GLP: 0, Mitte: 0, FDP: 0, unheaded: 0}
    municipalities:
      - {id: "3861", name: Fideris, electorate: 487, ballots: 211, blank: 0, invalid: 3,
         votes: {SP/Grüne: 24, GLP: 58, Mitte: 32, FDP: 54, SVP: 40},
         additionalVotes: {SP/Grüne: 0, GLP: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3862", name: Furna, electorate: 163, ballots: 80, blank: 0, invalid: 0,
         votes: {SP/Grüne: 2, GLP: 1, Mitte: 28, FDP: 12, SVP: 37},
         additionalVotes: {SP/Grüne: 0, GLP: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3863", name: Jenaz, electorate: 872, ballots: 366, blank: 2, invalid: 3,
         votes: {SP/Grüne: 33, GLP: 39, Mitte: 99, FDP: 101, SVP: 89},
         additionalVotes: {SP/Grüne: 0, GLP: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Klosters
    name: {de: Klosters, fr: Klosters, it: Klosters, rm: Claustra}
    seats: 3
    panachage:
      SP/Grüne: {GLP: 7, Mitte: 10, FDP: 7, SVP: 1, unheaded: 71}
      GLP: {SP/Grüne: 26, Mitte: 26, FDP: 8, SVP: 10, unheaded: 77}
      Mitte: {SP/Grüne: 22, GLP: 22, FDP: 58, SVP: 20, unheaded: 187}
      FDP: {SP/Grüne: 28, GLP: 16, Mitte: 48, SVP: 43, unheaded: 171}
      SVP: {SP/Grüne: 2, GLP: 4, Mitte: 11, FDP: 17, unheaded: 117}
    municipalities:
      - {id: "3871", name: Klosters, electorate: 3120, ballots: 1037, blank: 11, invalid: 23,
         votes: {SP/Grüne: 396, GLP: 365, Mitte: 712, FDP: 672, SVP: 824},
         additionalVotes: {SP/Grüne: 5, GLP: 2, Mitte: 21, FDP: 9, SVP: 30}, blankVotes: 40}
  - id: Küblis
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 0, FDP: 0, SVP: 1, unheaded: 0}
      Mitte: {SP/Grüne: 0, FDP: 0, SVP: 0, unheaded: 0}
      FDP: {SP/Grüne: 1, Mitte: 1, SVP: 0, unheaded: 0}
      SVP: {SP/Grüne: 1, Mitte: 0, FDP: 0, unheaded: 0}
    municipalities:
      - {id: "3881", name: Conters im Prättigau, electorate: 175, ballots: 51, blank: 0, invalid: 0,
         votes: {SP/Grüne: 12, Mitte: 11, FDP: 10, SVP: 18},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3882", name: Küblis, electorate: 628, ballots: 187, blank: 0, invalid: 9,
         votes: {SP/Grüne: 33, Mitte: 23, FDP: 27, SVP: 95},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Lumnezia/Lugnez
    name: {de: Lumnezia/Lugnez, fr: Lumnezia/Lugnez, it: Lumnezia/Lugnez, rm: Lumnezia}
    seats: 2
    panachage:
      SP/Grüne: {Mitte: 5, FDP: 1, SVP: 1, unheaded: 23}
      Mitte: {SP/Grüne: 9, FDP: 4, SVP: 17, unheaded: 79}
      FDP: {SP/Grüne: 2, Mitte: 31, SVP: 0, unheaded: 24}
      SVP: {SP/Grüne: 3, Mitte: 47, FDP: 2, unheaded: 59}
    municipalities:
      - {id: "3618", name: Lumnezia, electorate: 1688, ballots: 708, blank: 4, invalid: 9,
         votes: {SP/Grüne: 151, Mitte: 811, FDP: 50, SVP: 374},
         additionalVotes: {SP/Grüne: 1, Mitte: 8, FDP: 0, SVP: 6}, blankVotes: 4}
      - {id: "3603", name: Vals, electorate: 711, ballots: 354, blank: 0, invalid: 8,
         votes: {SP/Grüne: 101, Mitte: 369, FDP: 160, SVP: 61},
         additionalVotes: {SP/Grüne: 1, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 1}
  - id: Luzein
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 1, FDP: 0, SVP: 0, unheaded: 0}
      Mitte: {SP/Grüne: 0, FDP: 0, SVP: 0, unheaded: 0}
      FDP: {SP/Grüne: 3, Mitte: 0, SVP: 3, unheaded: 0}
      SVP: {SP/Grüne: 0, Mitte: 0, FDP: 0, unheaded: 0}
    municipalities:
      - {id: "3891", name: Luzein, electorate: 1274, ballots: 478, blank: 1, invalid: 14,
         votes: {SP/Grüne: 99, Mitte: 94, FDP: 203, SVP: 67},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Maienfeld
    name: {de: Maienfeld, fr: Maienfeld, it: Maienfeld, rm: Maiavilla}
    seats: 5
    panachage:
      SP/Grüne: {GLP: 86, Mitte: 71, FDP: 72, SVP: 26, unheaded: 338}
      GLP: {SP/Grüne: 51, Mitte: 21, FDP: 19, SVP: 5, unheaded: 152}
      Mitte: {SP/Grüne: 50, GLP: 41, FDP: 110, SVP: 94, unheaded: 404}
      FDP: {SP/Grüne: 74, GLP: 35, Mitte: 81, SVP: 126, unheaded: 661}
      SVP: {SP/Grüne: 21, GLP: 7, Mitte: 48, FDP: 117, unheaded: 447}
    municipalities:
      - {id: "3951", name: Fläsch, electorate: 651, ballots: 281, blank: 0, invalid: 10,
         votes: {SP/Grüne: 341, GLP: 146, Mitte: 129, FDP: 389, SVP: 334},
         additionalVotes: {SP/Grüne: 11, GLP: 14, Mitte: 7, FDP: 16, SVP: 19}, blankVotes: 16}
      - {id: "3952", name: Jenins, electorate: 717, ballots: 290, blank: 1, invalid: 9,
         votes: {SP/Grüne: 318, GLP: 86, Mitte: 188, FDP: 457, SVP: 334},
         additionalVotes: {SP/Grüne: 2, GLP: 1, Mitte: 3, FDP: 3, SVP: 4}, blankVotes: 17}
      - {id: "3953", name: Maienfeld, electorate: 2384, ballots: 957, blank: 4, invalid: 14,
         votes: {SP/Grüne: 711, GLP: 263, Mitte: 815, FDP: 1412, SVP: 1407},
         additionalVotes: {SP/Grüne: 4, GLP: 2, Mitte: 22, FDP: 15, SVP: 52}, blankVotes: 87}
      - {id: "3954", name: Malans, electorate: 1891, ballots: 808, blank: 4, invalid: 15,
         votes: {SP/Grüne: 1377, GLP: 354, Mitte: 416, FDP: 971, SVP: 789},
         additionalVotes: {SP/Grüne: 30, GLP: 11, Mitte: 5, FDP: 15, SVP: 6}, blankVotes: 38}
  - id: Mesocco
    name: {de: Mesocco, fr: Mesocco, it: Mesocco, rm: Mesauc}
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 1, FDP: 1, SVP: 5, unheaded: 1}
      Mitte: {SP/Grüne: 0, FDP: 1, SVP: 5, unheaded: 6}
      FDP: {SP/Grüne: 7, Mitte: 1, SVP: 6, unheaded: 1}
      SVP: {SP/Grüne: 0, Mitte: 2, FDP: 0, unheaded: 0}
    municipalities:
      - {id: "3821", name: Lostallo, electorate: 586, ballots: 227, blank: 0, invalid: 15,
         votes: {SP/Grüne: 27, Mitte: 63, FDP: 103, SVP: 19},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3822", name: Mesocco, electorate: 973, ballots: 450, blank: 5, invalid: 8,
         votes: {SP/Grüne: 79, Mitte: 197, FDP: 131, SVP: 30},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3823", name: Soazza, electorate: 250, ballots: 133, blank: 2, invalid: 4,
         votes: {SP/Grüne: 13, Mitte: 61, FDP: 50, SVP: 3},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Oberengadin
    name: {de: Oberengadin, fr: Oberengadin, it: Oberengadin, rm: Engiadin'Ota}
    seats: 8
    panachage:
      SP/Grüne: {GLP: 206, Mitte: 105, FDP: 91, SVP: 44, unheaded: 922}
      GLP: {SP/Grüne: 286, Mitte: 147, FDP: 313, SVP: 86, unheaded: 1083}
      Mitte: {SP/Grüne: 139, GLP: 196, FDP: 330, SVP: 154, unheaded: 1326}
      FDP: {SP/Grüne: 120, GLP: 198, Mitte: 273, SVP: 278, unheaded: 1840}
      SVP: {SP/Grüne: 29, GLP: 46, Mitte: 94, FDP: 300, unheaded: 982}
    municipalities:
      - {id: "3781", name: Bever, electorate: 447, ballots: 190, blank: 0, invalid: 0,
         votes: {SP/Grüne: 494, GLP: 289, Mitte: 137, FDP: 233, SVP: 310},
         additionalVotes: {SP/Grüne: 52, GLP: 9, Mitte: 2, FDP: 9, SVP: 5}, blankVotes: 57}
      - {id: "3782", name: Celerina/Schlarigna, electorate: 968, ballots: 323, blank: 0, invalid: 2,
         votes: {SP/Grüne: 466, GLP: 338, Mitte: 450, FDP: 723, SVP: 493},
         additionalVotes: {SP/Grüne: 15, GLP: 8, Mitte: 13, FDP: 15, SVP: 4}, blankVotes: 98}
      - {id: "3785", name: La Punt Chamues-ch, electorate: 496, ballots: 183, blank: 2, invalid: 1,
         votes: {SP/Grüne: 254, GLP: 187, Mitte: 286, FDP: 241, SVP: 414},
         additionalVotes: {SP/Grüne: 4, GLP: 6, Mitte: 44, FDP: 2, SVP: 36}, blankVotes: 58}
      - {id: "3783", name: Madulain, electorate: 142, ballots: 59, blank: 0, invalid: 0,
         votes: {SP/Grüne: 105, GLP: 81, Mitte: 71, FDP: 72, SVP: 119},
         additionalVotes: {SP/Grüne: 0, GLP: 10, Mitte: 10, FDP: 0, SVP: 21}, blankVotes: 24}
      - {id: "3784", name: Pontresina, electorate: 1232, ballots: 500, blank: 1, invalid: 8,
         votes: {SP/Grüne: 617, GLP: 920, Mitte: 418, FDP: 1012, SVP: 844},
         additionalVotes: {SP/Grüne: 11, GLP: 31, Mitte: 19, FDP: 56, SVP: 22}, blankVotes: 117}
      - {id: "3786", name: Samedan, electorate: 1961, ballots: 726, blank: 1, invalid: 19,
         votes: {SP/Grüne: 1362, GLP: 769, Mitte: 689, FDP: 1457, SVP: 1153},
         additionalVotes: {SP/Grüne: 33, GLP: 12, Mitte: 23, FDP: 64, SVP: 52}, blankVotes: 218}
      - {id: "3788", name: S-chanf, electorate: 497, ballots: 155, blank: 0, invalid: 5,
         votes: {SP/Grüne: 329, GLP: 155, Mitte: 171, FDP: 213, SVP: 286},
         additionalVotes: {SP/Grüne: 17, GLP: 0, Mitte: 2, FDP: 21, SVP: 25}, blankVotes: 46}
      - {id: "3789", name: Sils im Engadin/Segl, electorate: 446, ballots: 150, blank: 0, invalid: 1,
         votes: {SP/Grüne: 188, GLP: 123, Mitte: 235, FDP: 457, SVP: 163},
         additionalVotes: {SP/Grüne: 0, GLP: 0, Mitte: 0, FDP: 24, SVP: 3}, blankVotes: 26}
      - {id: "3790", name: Silvaplana, electorate: 654, ballots: 210, blank: 0, invalid: 5,
         votes: {SP/Grüne: 130, GLP: 239, Mitte: 213, FDP: 596, SVP: 433},
         additionalVotes: {SP/Grüne: 2, GLP: 0, Mitte: 5, FDP: 62, SVP: 20}, blankVotes: 29}
      - {id: "3787", name: St. Moritz, electorate: 2648, ballots: 1021, blank: 5, invalid: 16,
         votes: {SP/Grüne: 887, GLP: 695, Mitte: 1866, FDP: 2644, SVP: 1663},
         additionalVotes: {SP/Grüne: 50, GLP: 8, Mitte: 79, FDP: 158, SVP: 79}, blankVotes: 245}
      - {id: "3791", name: Zuoz, electorate: 720, ballots: 276, blank: 0, invalid: 4,
         votes: {SP/Grüne: 426, GLP: 361, Mitte: 294, FDP: 443, SVP: 603},
         additionalVotes: {SP/Grüne: 9, GLP: 2, Mitte: 20, FDP: 11, SVP: 12}, blankVotes: 49}
  - id: Poschiavo
    name: {de: Poschiavo, fr: Poschiavo, it: Poschiavo, rm: Puschlav}
    seats: 2
    panachage:
      SP/Grüne: {GLP: 2, Mitte: 13, FDP: 9, SVP: 0, unheaded: 55}
      GLP: {SP/Grüne: 4, Mitte: 3, FDP: 2, SVP: 1, unheaded: 9}
      Mitte: {SP/Grüne: 8, GLP: 0, FDP: 7, SVP: 12, unheaded: 63}
      FDP: {SP/Grüne: 20, GLP: 1, Mitte: 36, SVP: 38, unheaded: 254}
      SVP: {SP/Grüne: 0, GLP: 2, Mitte: 18, FDP: 17, unheaded: 76}
    municipalities:
      - {id: "3561", name: Poschiavo, electorate: 2825, ballots: 1194, blank: 3, invalid: 27,
         votes: {SP/Grüne: 341, GLP: 92, Mitte: 540, FDP: 798, SVP: 550},
         additionalVotes: {SP/Grüne: 6, GLP: 0, Mitte: 3, FDP: 6, SVP: 3}, blankVotes: 7}
  - id: Ramosch
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 0, FDP: 0, SVP: 0, unheaded: 0}
      Mitte: {SP/Grüne: 0, FDP: 0, SVP: 0, unheaded: 0}
      FDP: {SP/Grüne: 0, Mitte: 0, SVP: 0, unheaded: 0}
      SVP: {SP/Grüne: 0, Mitte: 3, FDP: 1, unheaded: 0}
    municipalities:
      - {id: "3752", name: Samnaun, electorate: 494, ballots: 135, blank: 1, invalid: 0,
         votes: {SP/Grüne: 6, Mitte: 16, FDP: 43, SVP: 69},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3764", name: Valsot, electorate: 684, ballots: 311, blank: 3, invalid: 3,
         votes: {SP/Grüne: 72, Mitte: 57, FDP: 130, SVP: 46},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Rheinwald
    name: {de: Rheinwald, fr: Rheinwald, it: Rheinwald, rm: Valragn}
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 1, FDP: 1, SVP: 0, unheaded: 0}
      Mitte: {SP/Grüne: 0, FDP: 0, SVP: 0, unheaded: 0}
      FDP: {SP/Grüne: 0, Mitte: 0, SVP: 1, unheaded: 0}
      SVP: {SP/Grüne: 0, Mitte: 0, FDP: 0, unheaded: 0}
    municipalities:
      - {id: "3714", name: Rheinwald, electorate: 467, ballots: 250, blank: 2, invalid: 6,
         votes: {SP/Grüne: 78, Mitte: 70, FDP: 74, SVP: 20},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3695", name: Sufers, electorate: 104, ballots: 65, blank: 0, invalid: 2,
         votes: {SP/Grüne: 19, Mitte: 20, FDP: 23, SVP: 1},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Rhäzüns
    name: {de: Rhäzüns, fr: Rhäzüns, it: Rhäzüns, rm: Razén}
    seats: 7
    panachage:
      SP/Grüne: {GLP: 71, Mitte: 333, FDP: 95, SVP: 50, unheaded: 953}
      GLP: {SP/Grüne: 67, Mitte: 49, FDP: 33, SVP: 13, unheaded: 215}
      Mitte: {SP/Grüne: 289, GLP: 63, FDP: 223, SVP: 214, unheaded: 1414}
      FDP: {SP/Grüne: 150, GLP: 39, Mitte: 422, SVP: 167, unheaded: 877}
      SVP: {SP/Grüne: 9, GLP: 5, Mitte: 130, FDP: 77, unheaded: 454}
    municipalities:
      - {id: "3721", name: Bonaduz, electorate: 2447, ballots: 971, blank: 13, invalid: 29,
         votes: {SP/Grüne: 1527, GLP: 452, Mitte: 2184, FDP: 1018, SVP: 1138},
         additionalVotes: {SP/Grüne: 13, GLP: 63, Mitte: 87, FDP: 73, SVP: 37}, blankVotes: 184}
      - {id: "3722", name: Domat/Ems, electorate: 5208, ballots: 1792, blank: 3, invalid: 53,
         votes: {SP/Grüne: 3115, GLP: 293, Mitte: 3804, FDP: 2248, SVP: 2372},
         additionalVotes: {SP/Grüne: 132, GLP: 19, Mitte: 78, FDP: 63, SVP: 98}, blankVotes: 320}
      - {id: "3723", name: Rhäzüns, electorate: 1041, ballots: 389, blank: 0, invalid: 0,
         votes: {SP/Grüne: 601, GLP: 77, Mitte: 1294, FDP: 243, SVP: 368},
         additionalVotes: {SP/Grüne: 9, GLP: 7, Mitte: 65, FDP: 8, SVP: 18}, blankVotes: 140}
  - id: Roveredo
    seats: 3
    panachage:
      SP/Grüne: {Mitte: 10, FDP: 50, SVP: 9, unheaded: 252}
      Mitte: {SP/Grüne: 20, FDP: 76, SVP: 24, unheaded: 338}
      FDP: {SP/Grüne: 30, Mitte: 17, SVP: 48, unheaded: 473}
      SVP: {SP/Grüne: 2, Mitte: 3, FDP: 7, unheaded: 51}
    municipalities:
      - {id: "3831", name: Cama, electorate: 394, ballots: 144, blank: 0, invalid: 6,
         votes: {SP/Grüne: 41, Mitte: 137, FDP: 166, SVP: 61},
         additionalVotes: {SP/Grüne: 2, Mitte: 9, FDP: 17, SVP: 8}, blankVotes: 9}
      - {id: "3832", name: Grono, electorate: 899, ballots: 438, blank: 7, invalid: 23,
         votes: {SP/Grüne: 182, Mitte: 302, FDP: 643, SVP: 60},
         additionalVotes: {SP/Grüne: 3, Mitte: 18, FDP: 79, SVP: 2}, blankVotes: 37}
      - {id: "3834", name: Roveredo (GR), electorate: 1674, ballots: 699, blank: 8, invalid: 6,
         votes: {SP/Grüne: 518, Mitte: 427, FDP: 836, SVP: 211},
         additionalVotes: {SP/Grüne: 16, Mitte: 42, FDP: 118, SVP: 20}, blankVotes: 63}
      - {id: "3835", name: San Vittore, electorate: 610, ballots: 260, blank: 4, invalid: 5,
         votes: {SP/Grüne: 212, Mitte: 204, FDP: 236, SVP: 79},
         additionalVotes: {SP/Grüne: 10, Mitte: 31, FDP: 18, SVP: 0}, blankVotes: 22}
  - id: Safien
    name: {de: Safien, fr: Safien, it: Safien, rm: Stussavgia}
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 0, SVP: 0, unheaded: 0}
      Mitte: {SP/Grüne: 10, SVP: 1, unheaded: 0}
      SVP: {SP/Grüne: 0, Mitte: 3, unheaded: 0}
    municipalities:
      - {id: "3672", name: Safiental, electorate: 781, ballots: 443, blank: 1, invalid: 6,
         votes: {SP/Grüne: 42, Mitte: 216, SVP: 178},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, SVP: 0}, blankVotes: 0}
  - id: Schams
    name: {de: Schams, fr: Schams, it: Schams, rm: Schons}
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 0, FDP: 0, SVP: 0, unheaded: 0}
      Mitte: {SP/Grüne: 0, FDP: 0, SVP: 7, unheaded: 0}
      FDP: {SP/Grüne: 0, Mitte: 2, SVP: 5, unheaded: 0}
      SVP: {SP/Grüne: 0, Mitte: 0, FDP: 0, unheaded: 0}
    municipalities:
      - {id: "3701", name: Andeer, electorate: 692, ballots: 270, blank: 1, invalid: 5,
         votes: {SP/Grüne: 45, Mitte: 83, FDP: 119, SVP: 17},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3713", name: Ferrera, electorate: 59, ballots: 22, blank: 0, invalid: 1,
         votes: {SP/Grüne: 1, Mitte: 7, FDP: 4, SVP: 9},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3715", name: Muntogna da Schons, electorate: 303, ballots: 145, blank: 0, invalid: 6,
         votes: {SP/Grüne: 36, Mitte: 71, FDP: 28, SVP: 4},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3711", name: Rongellen, electorate: 42, ballots: 16, blank: 1, invalid: 0,
         votes: {SP/Grüne: 4, Mitte: 10, FDP: 1, SVP: 0},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
      - {id: "3712", name: Zillis-Reischen, electorate: 284, ballots: 113, blank: 0, invalid: 2,
         votes: {SP/Grüne: 18, Mitte: 43, FDP: 39, SVP: 11},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Schanfigg
    name: {de: Schanfigg, fr: Schanfigg, it: Schanfigg, rm: Scanvetg}
    seats: 2
    panachage:
      SP/Grüne: {Mitte: 3, FDP: 8, SVP: 3, unheaded: 29}
      Mitte: {SP/Grüne: 3, FDP: 4, SVP: 2, unheaded: 27}
      FDP: {SP/Grüne: 13, Mitte: 7, SVP: 33, unheaded: 130}
      SVP: {SP/Grüne: 3, Mitte: 7, FDP: 30, unheaded: 114}
    municipalities:
      - {id: "3921", name: Arosa, electorate: 2186, ballots: 881, blank: 3, invalid: 36,
         votes: {SP/Grüne: 228, Mitte: 109, FDP: 735, SVP: 592},
         additionalVotes: {SP/Grüne: 0, Mitte: 6, FDP: 7, SVP: 11}, blankVotes: 20}
  - id: Schiers
    seats: 3
    panachage:
      SP/Grüne: {GLP: 23, Mitte: 6, FDP: 17, SVP: 4, unheaded: 91}
      GLP: {SP/Grüne: 29, Mitte: 8, FDP: 11, SVP: 2, unheaded: 68}
      Mitte: {SP/Grüne: 16, GLP: 22, FDP: 39, SVP: 48, unheaded: 173}
      FDP: {SP/Grüne: 24, GLP: 31, Mitte: 43, SVP: 41, unheaded: 194}
      SVP: {SP/Grüne: 3, GLP: 2, Mitte: 33, FDP: 24, unheaded: 129}
    municipalities:
      - {id: "3961", name: Grüsch, electorate: 1654, ballots: 731, blank: 3, invalid: 5,
         votes: {SP/Grüne: 268, GLP: 203, Mitte: 529, FDP: 360, SVP: 777},
         additionalVotes: {SP/Grüne: 0, GLP: 3, Mitte: 16, FDP: 5, SVP: 24}, blankVotes: 32}
      - {id: "3962", name: Schiers, electorate: 1896, ballots: 696, blank: 3, invalid: 3,
         votes: {SP/Grüne: 389, GLP: 122, Mitte: 315, FDP: 677, SVP: 543},
         additionalVotes: {SP/Grüne: 6, GLP: 2, Mitte: 3, FDP: 7, SVP: 17}, blankVotes: 24}
  - id: Seewis
    seats: 1
    panachage:
      SP/Grüne: {GLP: 0, Mitte: 0, FDP: 0, SVP: 0, unheaded: 0}
      GLP: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0, unheaded: 0}
      Mitte: {SP/Grüne: 5, GLP: 1, FDP: 0, SVP: 4, unheaded: 0}
      FDP: {SP/Grüne: 3, GLP: 1, Mitte: 0, SVP: 0, unheaded: 0}
      SVP: {SP/Grüne: 0, GLP: 0, Mitte: 2, FDP: 0, unheaded: 0}
    municipalities:
      - {id: "3972", name: Seewis im Prättigau, electorate: 1063, ballots: 433, blank: 0, invalid: 14,
         votes: {SP/Grüne: 31, GLP: 37, Mitte: 121, FDP: 118, SVP: 112},
         additionalVotes: {SP/Grüne: 0, GLP: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Suot Tasna
    seats: 3
    panachage:
      SP/Grüne: {Mitte: 34, FDP: 8, SVP: 2, unheaded: 129}
      Mitte: {SP/Grüne: 79, FDP: 56, SVP: 61, unheaded: 411}
      FDP: {SP/Grüne: 14, Mitte: 82, SVP: 12, unheaded: 206}
      SVP: {SP/Grüne: 5, Mitte: 45, FDP: 14, unheaded: 163}
    municipalities:
      - {id: "3762", name: Scuol, electorate: 3233, ballots: 1394, blank: 2, invalid: 18,
         votes: {SP/Grüne: 810, Mitte: 1688, FDP: 680, SVP: 896},
         additionalVotes: {SP/Grüne: 2, Mitte: 32, FDP: 12, SVP: 23}, blankVotes: 48}
  - id: Sur Tasna
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 0, SVP: 4, unheaded: 0}
      Mitte: {SP/Grüne: 2, SVP: 0, unheaded: 0}
      SVP: {SP/Grüne: 0, Mitte: 2, unheaded: 0}
    municipalities:
      - {id: "3746", name: Zernez, electorate: 1064, ballots: 581, blank: 14, invalid: 20,
         votes: {SP/Grüne: 197, Mitte: 110, SVP: 240},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, SVP: 0}, blankVotes: 0}
  - id: Surses
    seats: 1
    panachage:
      SP/Grüne: {Mitte: 4, FDP: 0, SVP: 0, unheaded: 2}
      Mitte: {SP/Grüne: 1, FDP: 1, SVP: 6, unheaded: 5}
      FDP: {SP/Grüne: 0, Mitte: 1, SVP: 4, unheaded: 1}
      SVP: {SP/Grüne: 0, Mitte: 0, FDP: 0, unheaded: 1}
    municipalities:
      - {id: "3543", name: Surses, electorate: 1781, ballots: 790, blank: 5, invalid: 7,
         votes: {SP/Grüne: 124, Mitte: 293, FDP: 304, SVP: 57},
         additionalVotes: {SP/Grüne: 0, Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
  - id: Thusis
    name: {de: Thusis, fr: Thusis, it: Thusis, rm: Tusaun}
    seats: 4
    panachage:
      SP/Grüne: {GLP: 35, Mitte: 35, FDP: 21, SVP: 10, unheaded: 138}
      GLP: {SP/Grüne: 29, Mitte: 38, FDP: 24, SVP: 9, unheaded: 125}
      Mitte: {SP/Grüne: 43, GLP: 54, FDP: 34, SVP: 44, unheaded: 294}
      FDP: {SP/Grüne: 18, GLP: 29, Mitte: 102, SVP: 38, unheaded: 195}
      SVP: {SP/Grüne: 3, GLP: 13, Mitte: 74, FDP: 34, unheaded: 204}
    municipalities:
      - {id: "3661", name: Cazis, electorate: 1655, ballots: 510, blank: 3, invalid: 3,
         votes: {SP/Grüne: 335, GLP: 208, Mitte: 673, FDP: 232, SVP: 546},
         additionalVotes: {SP/Grüne: 5, GLP: 8, Mitte: 22, FDP: 4, SVP: 12}, blankVotes: 22}
      - {id: "3662", name: Flerden, electorate: 195, ballots: 103, blank: 1, invalid: 0,
         votes: {SP/Grüne: 64, GLP: 21, Mitte: 110, FDP: 47, SVP: 166},
         additionalVotes: {SP/Grüne: 0, GLP: 0, Mitte: 6, FDP: 0, SVP: 8}, blankVotes: 0}
      - {id: "3663", name: Masein, electorate: 393, ballots: 159, blank: 1, invalid: 2,
         votes: {SP/Grüne: 235, GLP: 56, Mitte: 84, FDP: 107, SVP: 130},
         additionalVotes: {SP/Grüne: 0, GLP: 1, Mitte: 0, FDP: 4, SVP: 10}, blankVotes: 12}
      - {id: "3668", name: Thusis, electorate: 2004, ballots: 616, blank: 3, invalid: 13,
         votes: {SP/Grüne: 476, GLP: 285, Mitte: 522, FDP: 484, SVP: 608},
         additionalVotes: {SP/Grüne: 7, GLP: 11, Mitte: 9, FDP: 10, SVP: 14}, blankVotes: 25}
      - {id: "3669", name: Tschappina, electorate: 113, ballots: 69, blank: 0, invalid: 1,
         votes: {SP/Grüne: 35, GLP: 26, Mitte: 94, FDP: 24, SVP: 84},
         additionalVotes: {SP/Grüne: 0, GLP: 3, Mitte: 0, FDP: 0, SVP: 5}, blankVotes: 9}
      - {id: "3670", name: Urmein, electorate: 122, ballots: 78, blank: 2, invalid: 0,
         votes: {SP/Grüne: 29, GLP: 18, Mitte: 77, FDP: 23, SVP: 145},
         additionalVotes: {SP/Grüne: 2, GLP: 0, Mitte: 0, FDP: 0, SVP: 3}, blankVotes: 12}
  - id: Trins
    name: {de: Trins, fr: Trins, it: Trins, rm: Trin}
    seats: 5
    panachage:
      SP/Grüne: {GLP: 83, Mitte: 103, FDP: 44, SVP: 5, unheaded: 344}
      GLP: {SP/Grüne: 31, Mitte: 11, FDP: 13, SVP: 6, unheaded: 46}
      Mitte: {SP/Grüne: 143, GLP: 54, FDP: 159, SVP: 64, unheaded: 577}
      FDP: {SP/Grüne: 107, GLP: 46, Mitte: 154, SVP: 144, unheaded: 734}
      SVP: {SP/Grüne: 6, GLP: 4, Mitte: 27, FDP: 64, unheaded: 213}
    municipalities:
      - {id: "3731", name: Felsberg, electorate: 1915, ballots: 707, blank: 0, invalid: 14,
         votes: {SP/Grüne: 757, GLP: 120, Mitte: 1329, FDP: 656, SVP: 533},
         additionalVotes: {SP/Grüne: 13, GLP: 29, Mitte: 31, FDP: 2, SVP: 15}, blankVotes: 70}
      - {id: "3732", name: Flims, electorate: 1930, ballots: 737, blank: 2, invalid: 7,
         votes: {SP/Grüne: 861, GLP: 100, Mitte: 710, FDP: 1270, SVP: 589},
         additionalVotes: {SP/Grüne: 2, GLP: 27, Mitte: 24, FDP: 21, SVP: 31}, blankVotes: 110}
      - {id: "3733", name: Tamins, electorate: 909, ballots: 348, blank: 1, invalid: 10,
         votes: {SP/Grüne: 415, GLP: 70, Mitte: 206, FDP: 615, SVP: 337},
         additionalVotes: {SP/Grüne: 5, GLP: 28, Mitte: 1, FDP: 22, SVP: 14}, blankVotes: 42}
      - {id: "3734", name: Trin, electorate: 1097, ballots: 401, blank: 2, invalid: 10,
         votes: {SP/Grüne: 594, GLP: 45, Mitte: 272, FDP: 689, SVP: 276},
         additionalVotes: {SP/Grüne: 4, GLP: 2, Mitte: 2, FDP: 5, SVP: 6}, blankVotes: 69}
  - id: Val Müstair
    seats: 1
    panachage:
      Mitte: {FDP: 0, SVP: 1, unheaded: 11}
      FDP: {Mitte: 0, SVP: 0, unheaded: 0}
      SVP: {Mitte: 1, FDP: 0, unheaded: 5}
    municipalities:
      - {id: "3847", name: Val Müstair, electorate: 1217, ballots: 585, blank: 2, invalid: 5,
         votes: {Mitte: 359, FDP: 41, SVP: 178},
         additionalVotes: {Mitte: 0, FDP: 0, SVP: 0}, blankVotes: 0}
