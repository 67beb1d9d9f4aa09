name: Office of <Tests> & Trials
logo: logo.svg
colors: {masthead: "#ffd700", accent: "#ffee00"}
baseUrl: https://example.org/votes/
imprint: Published by a **fictional** office.
timeZone: Europe/Zurich
license: {name: CC BY 4.0, url: "https://creativecommons.org/licenses/by/4.0/"}
