// @ts-check
// Repeats an election's proof from the numbers on the page, in whole-number arithmetic. Its markup and its words are
// in parts/checker.ftlh. Divisors and quotients are held as squares, which keeps geometric rounding exact.
(() => {
  "use strict";

  /** @typedef {[bigint, bigint]} Ratio A numerator and a positive denominator. */
  /** @typedef {{at: HTMLElement, name: string, seats: bigint}} Claim Something that the page says has seats. */
  /** @typedef {Claim & {stated: Ratio | null, square: Ratio | null, text: string}} Line A row with a divisor. */
  /** @typedef {Claim & {district: Line, party: Line, votes: bigint}} List */
  /** @typedef {{test: string, at: HTMLElement, text: string, seats?: bigint}} Fault */

  const root = /** @type {HTMLElement} */ (document.getElementById("checker"));
  const rules = root.dataset;
  const LISTED_FAULTS = 12;
  const LONGEST_TYPED = 60;

  /** @type {(selector: string, within?: ParentNode) => HTMLElement[]} */
  const all = (selector, within = root) => Array.from(within.querySelectorAll(selector));
  /** @type {(selector: string, within?: ParentNode) => HTMLElement} */
  const one = (selector, within) => all(selector, within)[0];
  /** @type {(role: string, within?: ParentNode) => string} */
  const stated = (role, within) => one(`[data-role="${role}"]`, within)?.getAttribute("value") ?? "";
  /** @type {(key: string, ...values: (string | bigint | number)[]) => string} */
  const say = (key, ...values) =>
    (one(`[data-word="${key}"]`).textContent ?? "").replace(/\{(\d)\}/g, (_, n) => String(values[Number(n)]));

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
    /** @type {(digits: string) => string} */
    const grouped = (digits) => digits.replace(/\B(?=(\d{3})+$)/g, rules.grouping ?? "");
    const shown = plain.replace(/\.\d*|\d{5,}/g, (part) =>
      part[0] === "." ? rules.decimal + part.slice(1) : grouped(part),
    );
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

  // The election, as the page states it

  const size = BigInt(rules.size ?? "");

  /** @type {(role: string, seats?: string) => Line[]} The rows with this kind of divisor, and the role of their seats. */
  const rows = (role, seats) =>
    all(`[data-line="${role}"]`).map((at) => {
      const text = stated(role, at);
      const name = one("[data-name]", at).textContent?.trim() ?? "";
      return {
        at,
        name,
        seats: seats ? BigInt(stated(seats, at)) : size,
        stated: squareOf(text),
        square: squareOf(text),
        text,
      };
    });
  /** @type {(element?: HTMLElement) => bigint} */
  const digits = (element) => BigInt(element?.textContent?.replace(/\D/g, "") ?? "");

  const byPopulation = rows("population-divisor");
  const overall = rows("divisor");
  const districts = rows("district-divisor", "magnitude");
  const parties = rows("party-divisor", "party-seats");
  const lines = [...byPopulation, ...overall, ...districts, ...parties];
  /** @type {List[]} */
  const lists = all("[data-matrix] tbody tr").flatMap((row, d) =>
    all("td", row).flatMap((at, p) => {
      const [district, party, votes] = [districts[d], parties[p], one("small", at)];
      if (!votes) return [];
      return {
        at,
        district,
        party,
        name: say("list", party.name, district.name),
        votes: digits(votes),
        seats: digits(one("b", at)),
      };
    }),
  );
  const byLine = new Map(lines.map((line) => [line, /** @type {List[]} */ ([])]));
  lists.forEach((list) => [list.party, list.district].forEach((line) => byLine.get(line)?.push(list)));
  /** @type {(line: Line) => List[]} */
  const listsOf = (line) => byLine.get(line) ?? [];
  /** @type {(line: Line) => Ratio} */
  const votesOf = (line) => [sum(listsOf(line).map((list) => list.votes)), 1n];

  // The law's steps, in the law's order

  /** @type {(list: List) => Ratio} */
  function listSupport({ votes, district: { seats } }) {
    if (rules.support === "votes") return [votes, 1n];
    if (!seats) return ZERO;
    return rules.support === "rounded" ? [(2n * votes + seats) / (2n * seats), 1n] : [votes, seats];
  }

  /** @type {(party: Line) => Ratio} */
  const supportOf = (party) => listsOf(party).map(listSupport).reduce(plus, ZERO);

  /** @returns {Set<Line>} The parties that reach the quorum. */
  function admit() {
    const base = rules.quorumBase === "votes" ? votesOf : supportOf;
    const whole = parties.map(base).reduce(plus, ZERO);
    const voted = districts.map((district) => ({ district, cast: votesOf(district) })).filter(({ cast }) => cast[0]);
    const [inDistrict, inTotal] = [ratio(rules.quorumDistrict), ratio(rules.quorumTotal)];
    /** @type {(part: Ratio, of: Ratio, percent: Ratio) => boolean} */
    const reaches = (part, of, percent) => compare(times(part, [100n, 1n]), times(of, percent)) >= 0n;
    /** @type {(party: Line) => boolean} */
    function passes(party) {
      const own = new Map(listsOf(party).map((list) => [list.district, list.votes]));
      const hurdles = inTotal ? [reaches(base(party), whole, inTotal)] : [];
      if (inDistrict)
        hurdles.push(voted.some(({ district, cast }) => reaches([own.get(district) ?? 0n, 1n], cast, inDistrict)));
      return hurdles.every(Boolean) || (rules.quorumRequire === "any" && hurdles.some(Boolean));
    }
    return new Set(parties.filter(passes));
  }

  const admitted = admit();

  /** @type {(district: Line) => Claim[]} The lists to which the majority condition guarantees a seat. */
  function winners(district) {
    if (!("winnerTakesOne" in rules) || "waived" in district.at.dataset) return [];
    const running = listsOf(district).filter((list) => list.votes && admitted.has(list.party));
    const most = running.reduce((best, list) => (list.votes > best ? list.votes : best), 0n);
    const strongest = running.filter((list) => list.votes === most);
    return strongest.length > district.seats ? [] : strongest.filter((list) => list.party.seats);
  }

  const guaranteed = new Set(districts.flatMap(winners));

  /** @type {Fault[]} */
  let faults = [];
  /** @type {Map<Claim, bigint>} What the divisors in the fields round each party, district and list to. */
  const rounded = new Map();
  /** @type {Map<Line, {filled: bigint, met: boolean}>} The seats that each divisor hands out. */
  const totals = new Map();

  /** @type {(test: string, claim: Claim, weight: Ratio, divisors: Line[], rounding?: string) => void} */
  function checkRounding(test, claim, weight, divisors, rounding = "standard") {
    const square = divisors.reduce(
      (q, by) => (by.square ? times(q, [by.square[1], by.square[0]]) : ZERO),
      squared(weight),
    );
    const [low, high] = round(square, rounding).map((seats) => (!seats && guaranteed.has(claim) ? 1n : seats));
    const tie = claim.at.dataset.tie;
    // Votes without a divisor get no seat, unless the rounding gives one for any vote at all.
    const seats = weight[0] && !square[0] && !POINTS[rounding](1n)[0] ? 1n : tie === "won" ? high : low;
    rounded.set(claim, seats);
    const key =
      low < high && !tie ? "onPoint" : seats !== claim.seats ? "rounds" : low === high && tie ? "notTied" : "";
    if (key) {
      const by = divisors.map((divisor) => local(divisor.text) || "–").join(" × ");
      const dividend = local(weight[1] > 1n ? weight.join("/") : String(weight[0]));
      const working = `${dividend} ÷ ${divisors.length > 1 ? `(${by})` : by} = ${quotientText(square, rounding)}`;
      faults.push({ test, at: claim.at, seats, text: say(key, claim.name, working, seats, claim.seats) });
    }
  }

  /** @type {(test: string, line: Line, among: Claim[], name?: string) => void} Each open lot may add a seat. */
  function checkTotal(test, line, among, name = line.name) {
    const filled = sum(among.map((claim) => rounded.get(claim) ?? 0n));
    const open = BigInt(among.filter((claim) => claim.at.dataset.tie === "open").length);
    const met = filled <= line.seats && line.seats <= filled + open;
    totals.set(line, { filled, met });
    if (!met) faults.push({ test, at: line.at, text: say("total", name, filled, line.seats) });
  }

  /** @type {(party: Line) => void} */
  function checkAdmission(party) {
    const { at, name, seats } = party;
    const eligible = "eligible" in at.dataset;
    if (admitted.has(party) !== eligible || (seats && !eligible))
      faults.push({ test: "quorum", at, text: say("quorum", name) });
    // The page shows the support rounded half up. The seats are worked out from the exact one.
    const [shown, unit] = ratio(stated("support", at)) ?? ZERO;
    const [above, below] = supportOf(party);
    if (shown !== (2n * above * unit + below) / (2n * below))
      faults.push({ test: "supports", at, text: say("support", name) });
  }

  function prove() {
    faults = [];
    for (const by of byPopulation) {
      districts.forEach((district) =>
        checkRounding("magnitudes", district, ratio(stated("population", district.at)) ?? ZERO, [by]),
      );
      checkTotal("magnitudes", by, districts, say("parliament"));
    }
    parties.forEach(checkAdmission);
    for (const by of overall) {
      parties.forEach((party) =>
        checkRounding("parties", party, admitted.has(party) ? supportOf(party) : ZERO, [by], rules.super),
      );
      checkTotal("parties", by, parties, say("parliament"));
    }
    if (rules.stage !== "lists") return;
    for (const list of lists) {
      checkRounding(
        "lists",
        list,
        admitted.has(list.party) ? [list.votes, 1n] : ZERO,
        [list.district, list.party],
        rules.sub,
      );
    }
    districts.forEach((district) => checkTotal("districtTotals", district, listsOf(district)));
    parties.forEach((party) => checkTotal("partyTotals", party, listsOf(party)));
  }

  // Showing it

  /** @type {(tag: string, text: string) => HTMLElement} */
  const element = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });

  /** @type {(at: HTMLElement, holds: boolean | null, text: string) => void} Null is for something not checked. */
  function mark(at, holds, text) {
    const marked = `${holds === null ? "?" : holds ? "✓" : "✗"}\u00a0${text}`;
    at.dataset.state = holds === null ? "waits" : holds ? "holds" : "fails";
    // A live region would be read out again if its text were merely set anew.
    if (at.textContent !== marked) at.textContent = marked;
  }

  /** @type {(line: Line) => string} Takes over the divisor in a line's field, or says what is wrong with it. */
  function take(line) {
    const field = line.at.querySelector("input");
    if (!field || !line.stated) return "";
    const published = { square: line.stated, text: stated(line.at.dataset.line ?? "", line.at) };
    const typed = field.value === field.defaultValue ? published : understand(field.value, line.stated);
    const complaint = typeof typed === "string" ? say(typed) : "";
    field.setAttribute("aria-invalid", String(Boolean(complaint)));
    one("[data-complaint]", line.at).textContent = complaint;
    if (typeof typed !== "string") Object.assign(line, typed);
    return complaint && say("pair", line.name, complaint);
  }

  function showFaults() {
    for (const at of all("[data-test]")) {
      const failed = faults.filter((fault) => fault.test === at.dataset.test).length;
      mark(at, !failed, failed ? say("differ", failed) : say("agrees"));
    }
    totals.forEach(({ filled, met }, line) => mark(one("[data-filled]", line.at), met, String(filled)));
    all("[data-matrix] mark").forEach((old) => old.remove());
    for (const { at, seats } of faults.filter((fault) => fault.test === "lists")) {
      at.append(element("mark", `✗\u00a0${say("now", seats ?? "")}`));
    }
    const listed = faults.slice(0, LISTED_FAULTS).map((fault) => fault.text);
    if (faults.length > listed.length) listed.push(say("more", faults.length - listed.length));
    one("[data-faults]").replaceChildren(...listed.map((text) => element("li", text)));
  }

  function update() {
    const complaint = lines.map(take).find(Boolean);
    prove();
    showFaults();
    const changed = lines.some((line) => line.square && line.stated && compare(line.square, line.stated));
    const holds = say(changed ? "holdsToo" : rules.stage === "lists" ? "holds" : "holdsSoFar");
    const verdict = faults.length ? `${say(changed ? "yoursFail" : "fails")}\n${faults[0].text}` : holds;
    mark(one("[data-verdict]"), complaint ? null : !faults.length, complaint ?? verdict);
  }

  root.addEventListener("input", update);
  one("[data-reset]").addEventListener("click", () => {
    root.querySelectorAll("input").forEach((field) => (field.value = field.defaultValue));
    update();
  });
  update();
  all("[data-without-script]").forEach((at) => (at.hidden = true));
  all("[data-with-script]").forEach((at) => (at.hidden = false));
})();
