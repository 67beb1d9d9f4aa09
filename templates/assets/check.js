// @ts-check
// Repeats an election's proof from the digits that the page shows, in whole-number arithmetic. Its markup and its words
// are in parts/checker.ftlh. Divisors and quotients are held as squares, which keeps geometric rounding exact.

/** @typedef {[bigint, bigint]} Ratio A numerator and a positive denominator. */
/** @typedef {{name: string, seats: bigint, tie?: string}} Claim Something that is said to have seats. */
/** @typedef {Claim & {square: Ratio | null, text: string}} Line A claim with a divisor. */
/** @typedef {Line & {id: string, population: Ratio, waived: boolean}} District */
/** @typedef {{value: Ratio, rounded: boolean}} Support If rounded, then half up to the value's denominator. */
/** @typedef {Line & {id: string, eligible: boolean, competes: boolean, exempt: boolean, support: Support}} Party */
/** @typedef {Claim & {district: District, party: Party, votes: bigint}} List */
/** @typedef {{district: Ratio | null, total: Ratio | null, require?: string, base?: string}} Quorum */
/** @typedef {{support?: string, super?: string, sub?: string, winnerTakesOne: boolean, quorum: Quorum}} Rules */
/**
 * @typedef {object} Election
 * @property {string} stage
 * @property {Rules} rules
 * @property {Line | null} byPopulation The divisor of the districts' seats, if they come from population.
 * @property {Line | null} overall The divisor of the parties' seats, unless they are given.
 * @property {District[]} districts
 * @property {Party[]} parties
 * @property {List[]} lists
 */
/** @typedef {{test: string, claim: Claim, text: string, seats?: bigint}} Fault */
/** @typedef {{faults: Fault[], totals: Map<Line, {filled: bigint, met: boolean}>}} Findings */
/**
 * @typedef {object} Checker What check-file.js uses of this script.
 * @property {(election: Election) => Findings} prove
 * @property {(election: Election, findings: Findings) => string} verdictOf
 * @property {(text?: string) => Ratio | null} ratio
 * @property {(text: string) => Ratio | null} squareOf
 * @property {(key: string, ...values: (string | bigint | number)[]) => string} say
 * @property {(at: HTMLElement, holds: boolean | null, text: string) => void} mark
 * @property {(at: HTMLElement, faults: Fault[]) => void} listFaults
 * @property {Election | null} shown The page's own election; null if a number on the page cannot be read.
 */

(() => {
  "use strict";

  const root = /** @type {HTMLElement} */ (document.getElementById("checker"));
  const settings = root.dataset;
  const LISTED_FAULTS = 12;
  const LONGEST_TYPED = 60;

  /** @type {(selector: string, within?: ParentNode) => HTMLElement[]} */
  const all = (selector, within = root) => Array.from(within.querySelectorAll(selector));
  /** @type {(selector: string, within?: ParentNode) => HTMLElement} */
  const one = (selector, within) => all(selector, within)[0];
  /** @type {import("./words.js").Words} */
  const words = Reflect.get(globalThis, "pageWords");
  /** @type {Checker["say"]} */
  const say = (key, ...values) =>
    words.say(
      key === "pair" ? key : "check.say." + key,
      ...values.map((value) => (typeof value === "bigint" ? { plain: String(value) } : value)),
    );

  // Exact arithmetic

  /** @type {Ratio} */
  const ZERO = [0n, 1n];
  /** @type {(a: Ratio, b: Ratio) => Ratio} */
  const times = (a, b) => [a[0] * b[0], a[1] * b[1]];
  /** @type {(a: Ratio) => Ratio} */
  const squared = (a) => times(a, a);
  /** @type {(a: Ratio, b: Ratio) => bigint} Has the sign of a − b. */
  const compare = (a, b) => a[0] * b[1] - b[0] * a[1];
  /** @type {(values: bigint[]) => bigint} */
  const sum = (values) => values.reduce((total, value) => total + value, 0n);

  /** @type {(a: Ratio, b: Ratio) => Ratio} */
  function plus(a, b) {
    const total = [a[0] * b[1] + b[0] * a[1], a[1] * b[1]];
    let [common, rest] = total;
    while (rest) [common, rest] = [rest, common % rest];
    return [total[0] / common, total[1] / common];
  }

  /** @type {(square: Ratio) => bigint} The whole part of the square root. */
  function wholeRoot([numerator, denominator]) {
    const whole = numerator / denominator;
    let guess = 1n << BigInt(2 * whole.toString(16).length);
    while (guess * guess > whole) guess = (guess + whole / guess) / 2n;
    return guess;
  }

  /** @type {Record<string, (n: bigint) => Ratio>} The square of the point at which a quotient reaches n seats. */
  const POINTS = {
    standard: (n) => squared([2n * n - 1n, 2n]),
    down: (n) => [n * n, 1n],
    up: (n) => [(n - 1n) * (n - 1n), 1n],
    geometric: (n) => [n * (n - 1n), 1n],
    harmonic: (n) => squared([2n * n * (n - 1n), 2n * n - 1n]),
  };

  /** @type {(square: Ratio, rounding: string) => bigint[]} The fewest and the most seats, which differ in a tie. */
  function round(square, rounding) {
    if (!square[0]) return [0n, 0n];
    let seats = wholeRoot(square) + 1n;
    while (seats > 0n && compare(POINTS[rounding](seats), square) >= 0n) seats--;
    return [seats, compare(POINTS[rounding](seats + 1n), square) ? seats : seats + 1n];
  }

  // Numbers as they are written

  /** @type {(text?: string) => Ratio | null} Reads 7000, 1.006 or 7/3. */
  function ratio(text = "") {
    const parts = /^(?=\.?\d)(\d*)(?:\.(\d*)|\/(0*[1-9]\d*))?$/.exec(text);
    if (!parts) return null;
    const [, whole, places = "", denominator] = parts;
    return [BigInt(whole + places), denominator ? BigInt(denominator) : 10n ** BigInt(places.length)];
  }

  /** @type {(text: string) => Ratio | null} The square of a positive number, which may be written as a root. */
  function squareOf(text) {
    const radicand = /^(?:√|sqrt)(?:\((.*)\)|([^/]*))$/i.exec(text);
    const value = ratio(radicand ? (radicand[1] ?? radicand[2]) : text);
    return !value || !value[0] ? null : radicand ? value : squared(value);
  }

  /** @type {(typed: string, published: Ratio) => {square: Ratio, text: string} | string} Or a complaint's key. */
  function understand(typed, published) {
    let text = typed.normalize("NFKC").replace(/[\s'’‘ʼ`\u0301]/g, "");
    const grouped = /^([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?!\2)([.,]\d*)?$/.exec(text);
    if (grouped) {
      const thousands = grouped[1].replace(/[.,]/g, "") + (grouped[3] ?? "");
      if (grouped[3] || grouped[1].length > 7) text = thousands;
      // 7.000 is seven beside a divisor near 1, but may well mean 7000 beside one in the hundreds.
      else if (compare(published, squared([BigInt(thousands), 30n])) > 0n) return "ambiguous";
    }
    text = text.replace(",", ".");
    const square = squareOf(text);
    return square && text.length <= LONGEST_TYPED ? { square, text } : "unreadable";
  }

  /** @type {(plain: string) => string} A number as it stands in a calculation, in the page's language. */
  function local(plain) {
    const shown = plain.replace(/\d*\.\d+|\d+/g, (digits) => words.number(digits.replace(/^\./, "0.")));
    return /^\d+\//.test(plain) ? `(${shown})` : shown.replace(/sqrt/i, "√");
  }

  /** @type {(square: Ratio, rounding: string) => string} With enough digits to round as the exact quotient does. */
  function quotientText(square, rounding) {
    const exact = round(square, rounding);
    for (let places = 2; ; places++) {
      const unit = 10n ** BigInt(places);
      const units = (wholeRoot(times(square, squared([2n * unit, 1n]))) + 1n) / 2n;
      const shown = round(squared([units, unit]), rounding);
      if (String(shown) === String(exact) || (exact[0] < exact[1] && places >= 6)) {
        return local(`${units / unit}.${String(units % unit).padStart(places, "0")}`);
      }
    }
  }

  // The law's steps, in the law's order

  /** @type {(election: Election) => Findings} */
  function prove({ stage, rules, byPopulation, overall, districts, parties, lists }) {
    /** @type {Findings} */
    const { faults, totals } = { faults: [], totals: new Map() };
    /** @type {Map<Claim, bigint>} What the divisors round each party, district and list to. */
    const rounded = new Map();
    /** @type {Map<Line, List[]>} */
    const byLine = new Map([...districts, ...parties].map((line) => [line, []]));
    lists.forEach((list) => [list.party, list.district].forEach((line) => byLine.get(line)?.push(list)));
    /** @type {(line: Line) => List[]} */
    const listsOf = (line) => byLine.get(line) ?? [];
    /** @type {(line: Line) => Ratio} */
    const votesOf = (line) => [sum(listsOf(line).map((list) => list.votes)), 1n];
    /** @type {(party: Line) => Ratio} */
    const supportOf = (party) => listsOf(party).map(listSupport).reduce(plus, ZERO);

    /** @type {(list: List) => Ratio} */
    function listSupport({ votes, district: { seats } }) {
      if (rules.support === "votes") return [votes, 1n];
      if (!seats) return ZERO;
      return rules.support === "rounded" ? [(2n * votes + seats) / (2n * seats), 1n] : [votes, seats];
    }

    /** @returns {Set<Party>} The parties that take part. Those that do not compete still count in the whole. */
    function admit() {
      const { district: inDistrict, total: inTotal, require, base } = rules.quorum;
      const measure = base === "votes" ? votesOf : supportOf;
      const whole = parties.map(measure).reduce(plus, ZERO);
      const voted = districts.map((district) => ({ district, cast: votesOf(district) })).filter(({ cast }) => cast[0]);
      /** @type {(part: Ratio, of: Ratio, percent: Ratio) => boolean} */
      const reaches = (part, of, percent) => compare(times(part, [100n, 1n]), times(of, percent)) >= 0n;
      /** @type {(party: Party) => boolean} */
      function passes(party) {
        const own = new Map(listsOf(party).map((list) => [list.district, list.votes]));
        const hurdles = inTotal ? [reaches(measure(party), whole, inTotal)] : [];
        if (inDistrict)
          hurdles.push(voted.some(({ district, cast }) => reaches([own.get(district) ?? 0n, 1n], cast, inDistrict)));
        return hurdles.every(Boolean) || (require === "any" && hurdles.some(Boolean));
      }
      return new Set(parties.filter((party) => party.competes && (party.exempt || passes(party))));
    }

    const admitted = admit();

    /** @type {(district: District) => Claim[]} The lists to which the majority condition guarantees a seat. */
    function winners(district) {
      if (!rules.winnerTakesOne || district.waived) return [];
      const running = listsOf(district).filter((list) => list.votes && admitted.has(list.party));
      const most = running.reduce((best, list) => (list.votes > best ? list.votes : best), 0n);
      const strongest = running.filter((list) => list.votes === most);
      return strongest.length > district.seats ? [] : strongest.filter((list) => list.party.seats);
    }

    const guaranteed = new Set(districts.flatMap(winners));

    /** @type {(test: string, claim: Claim, weight: Ratio, divisors: Line[], rounding?: string) => void} */
    function checkRounding(test, claim, weight, divisors, rounding = "standard") {
      const square = divisors.reduce(
        (q, by) => (by.square ? times(q, [by.square[1], by.square[0]]) : ZERO),
        squared(weight),
      );
      const [low, high] = round(square, rounding).map((seats) => (!seats && guaranteed.has(claim) ? 1n : seats));
      const tie = claim.tie;
      // Votes without a divisor get no seat, unless the rounding gives one for any vote at all.
      const seats = weight[0] && !square[0] && !POINTS[rounding](1n)[0] ? 1n : tie === "won" ? high : low;
      rounded.set(claim, seats);
      const key =
        low < high && !tie ? "onPoint" : seats !== claim.seats ? "rounds" : low === high && tie ? "notTied" : "";
      if (key) {
        const by = divisors.map((divisor) => local(divisor.text) || "–").join(" × ");
        const dividend = local(weight[1] > 1n ? weight.join("/") : String(weight[0]));
        const working = `${dividend} ÷ ${divisors.length > 1 ? `(${by})` : by} = ${quotientText(square, rounding)}`;
        faults.push({ test, claim, seats, text: say(key, claim.name, working, seats, claim.seats) });
      }
    }

    /** @type {(test: string, line: Line, among: Claim[], name?: string) => void} Each open lot may add a seat. */
    function checkTotal(test, line, among, name = line.name) {
      const filled = sum(among.map((claim) => rounded.get(claim) ?? 0n));
      const open = BigInt(among.filter((claim) => claim.tie === "open").length);
      const met = filled <= line.seats && line.seats <= filled + open;
      totals.set(line, { filled, met });
      if (!met) faults.push({ test, claim: line, text: say("total", name, filled, line.seats) });
    }

    /** @type {(party: Party) => void} Nobody has passed or missed the quorum while there are only votes. */
    function checkAdmission(party) {
      const { name, seats, eligible, support } = party;
      if (stage !== "votes" && (admitted.has(party) !== eligible || (seats && !eligible)))
        faults.push({ test: "quorum", claim: party, text: say("quorum", name) });
      const [stated, unit] = support.value;
      const [above, below] = supportOf(party);
      if (support.rounded ? stated !== (2n * above * unit + below) / (2n * below) : stated * below !== above * unit)
        faults.push({ test: "supports", claim: party, text: say("support", name) });
    }

    if (byPopulation) {
      districts.forEach((district) => checkRounding("magnitudes", district, district.population, [byPopulation]));
      checkTotal("magnitudes", byPopulation, districts, say("parliament"));
    }
    parties.forEach(checkAdmission);
    if (overall) {
      for (const party of parties)
        checkRounding("parties", party, admitted.has(party) ? supportOf(party) : ZERO, [overall], rules.super);
      checkTotal("parties", overall, parties, say("parliament"));
    }
    if (stage === "lists") {
      for (const list of lists) {
        const votes = admitted.has(list.party) ? list.votes : 0n;
        checkRounding("lists", list, [votes, 1n], [list.district, list.party], rules.sub);
      }
      districts.forEach((district) => checkTotal("districtTotals", district, listsOf(district)));
      parties.forEach((party) => checkTotal("partyTotals", party, listsOf(party)));
    }
    return { faults, totals };
  }

  /** @type {(election: Election, findings: Findings) => string} */
  function verdictOf({ stage, lists }, { faults }) {
    if (faults.length) return `${say("fails")}\n${faults[0].text}`;
    if (stage !== "lists") return say("holdsSoFar");
    return say(lists.some((list) => list.tie === "open") ? "holdsUntilLot" : "holds");
  }

  // The election, as the page shows it

  /** @type {Map<Claim, HTMLElement>} The row or cell of each claim. */
  const places = new Map();

  /** @type {(element?: HTMLElement) => string} Its text in plain notation. The value attribute is never read. */
  const plainText = (element) =>
    (element?.textContent ?? "")
      .replaceAll(words.format("group") || " ", "")
      .replace(/\s/g, "")
      .replace(words.format("decimal"), ".")
      .replace("√", "sqrt");
  /** @type {(role: string, within?: ParentNode) => string} */
  const figure = (role, within) => plainText(one(`[data-role="${role}"]`, within));

  /** @type {(text: string) => bigint} 0 where there is no number. It throws on anything but digits. */
  function whole(text) {
    if (!/^\d*$/.test(text)) throw new SyntaxError(text);
    return BigInt(text);
  }

  /** @type {(at: HTMLElement, seatsRole: string) => Line} */
  function readLine(at, seatsRole) {
    const text = figure(at.dataset.line ?? "", at);
    const name = one("[data-name]", at).textContent?.trim() ?? "";
    return { name, seats: whole(figure(seatsRole, at)), tie: at.dataset.tie, square: squareOf(text), text };
  }

  /** @returns {Election} */
  function readPage() {
    /** @type {<T extends Claim>(at: HTMLElement, claim: T) => T} */
    const placed = (at, claim) => (places.set(claim, at), claim);
    /** @type {(role: string) => Line | null} */
    const single = (role) => all(`[data-line="${role}"]`).map((at) => placed(at, readLine(at, "size")))[0] ?? null;
    const districts = all('[data-line="district-divisor"]').map((at) =>
      placed(at, {
        ...readLine(at, "magnitude"),
        id: at.dataset.district ?? "",
        population: /** @type {Ratio} */ ([whole(figure("population", at)), 1n]),
        waived: "waived" in at.dataset,
      }),
    );
    const parties = all('[data-line="party-divisor"]').map((at) =>
      placed(at, {
        ...readLine(at, "party-seats"),
        id: at.dataset.party ?? "",
        eligible: "eligible" in at.dataset,
        competes: !("notCompeting" in at.dataset),
        exempt: "exempt" in at.dataset,
        support: { value: ratio(figure("support", at)) ?? ZERO, rounded: true },
      }),
    );
    const lists = all("[data-matrix] tbody tr").flatMap((row, d) =>
      all("td", row).flatMap((at, p) => {
        const [district, party, votes] = [districts[d], parties[p], one("small", at)];
        if (!votes) return [];
        const [name, seats] = [say("list", party.name, district.name), whole(plainText(one("b", at)))];
        return placed(at, { name, seats, tie: at.dataset.tie, district, party, votes: whole(plainText(votes)) });
      }),
    );
    const quorum = {
      district: ratio(figure("quorum-district")),
      total: ratio(figure("quorum-total")),
      require: settings.quorumRequire,
      base: settings.quorumBase,
    };
    const { stage = "", support, super: upper, sub } = settings;
    const rules = { support, super: upper, sub, winnerTakesOne: "winnerTakesOne" in settings, quorum };
    return {
      stage,
      rules,
      byPopulation: single("population-divisor"),
      overall: single("divisor"),
      districts,
      parties,
      lists,
    };
  }

  // Showing it

  /** @type {(tag: string, text: string) => HTMLElement} */
  const element = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });

  /** @type {Checker["mark"]} Null is for something not checked. */
  function mark(at, holds, text) {
    const marked = `${holds === null ? "?" : holds ? "✓" : "✗"}\u00a0${text}`;
    at.dataset.state = holds === null ? "waits" : holds ? "holds" : "fails";
    // A live region would be read out again if its text were merely set anew.
    if (at.textContent !== marked) at.textContent = marked;
  }

  /** @type {Checker["listFaults"]} */
  function listFaults(at, faults) {
    const listed = faults.slice(0, LISTED_FAULTS).map((fault) => fault.text);
    if (faults.length > listed.length) listed.push(say("more", faults.length - listed.length));
    at.replaceChildren(...listed.map((text) => element("li", text)));
  }

  /** @type {(findings: Findings) => void} */
  function show({ faults, totals }) {
    for (const at of all("[data-test]")) {
      const failed = faults.filter((fault) => fault.test === at.dataset.test).length;
      mark(at, !failed, failed ? say("differ", failed) : say("agrees"));
    }
    totals.forEach(({ filled, met }, line) => {
      const byLot = met && filled < line.seats ? say("plusLot", filled, line.seats - filled) : "";
      mark(one("[data-filled]", places.get(line)), met, byLot || String(filled));
    });
    all("[data-matrix] mark").forEach((old) => old.remove());
    for (const { claim, seats } of faults.filter((fault) => fault.test === "lists")) {
      places.get(claim)?.append(element("mark", `✗\u00a0${say("now", seats ?? "")}`));
    }
    listFaults(one("[data-faults]"), faults);
  }

  /** @type {(line: Line | null) => {take: () => string, isChanged: () => boolean}[]} Its divisor's field, if any. */
  function fieldOf(line) {
    const at = line && places.get(line);
    const field = at?.querySelector("input");
    if (!line?.square || !at || !field) return [];
    const published = { square: line.square, text: line.text };
    // The field takes the place of the printed divisor, so it must start with the very digits that were read.
    field.defaultValue = one(`[data-role="${at.dataset.line}"]`, at).textContent ?? "";
    /** Takes over the divisor in the field, or says what is wrong with it. */
    const take = () => {
      const typed = field.value === field.defaultValue ? published : understand(field.value, published.square);
      const complaint = typeof typed === "string" ? say(typed) : "";
      field.setAttribute("aria-invalid", String(Boolean(complaint)));
      one("[data-complaint]", at).textContent = complaint;
      if (typeof typed !== "string") Object.assign(line, typed);
      return complaint && say("pair", line.name, complaint);
    };
    return [{ take, isChanged: () => Boolean(compare(line.square ?? ZERO, published.square)) }];
  }

  /** @type {(election: Election) => void} */
  function follow(election) {
    const fields = [election.byPopulation, election.overall, ...election.districts, ...election.parties].flatMap(
      fieldOf,
    );
    function update() {
      const complaint = fields.map((field) => field.take()).find(Boolean);
      const findings = prove(election);
      show(findings);
      const [fault] = findings.faults;
      const own = fault ? `${say("yoursFail")}\n${fault.text}` : say("holdsToo");
      const verdict = fields.some((field) => field.isChanged()) ? own : verdictOf(election, findings);
      mark(one("[data-verdict]"), complaint ? null : !fault, complaint ?? verdict);
    }
    root.addEventListener("input", update);
    one("[data-reset]").addEventListener("click", () => {
      root.querySelectorAll("input").forEach((field) => (field.value = field.defaultValue));
      update();
    });
    update();
  }

  /** @type {Checker} */
  const checker = { prove, verdictOf, ratio, squareOf, say, mark, listFaults, shown: null };
  Object.assign(globalThis, { pageChecker: checker });
  try {
    checker.shown = readPage();
    follow(checker.shown);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    mark(one("[data-verdict]"), false, `${say("fails")}\n${say("notANumber", error.message)}`);
  }
  all("[data-without-script]").forEach((at) => (at.hidden = true));
  all("[data-with-script]").forEach((at) => (at.hidden = false));
})();
