name: {en: Election office, de: Wahlbüro}
logo: logo.svg
colors: {masthead: "#123456", accent: "#a00"}
languages: [en, de]
baseUrl: https://example.org/elections
imprint: An *invented* office.
timeZone: europe/zurich
license: CC BY 4.0
