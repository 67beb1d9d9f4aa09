// @ts-check
// Gives a results.json that the reader picks to the proof in check.js. The file never leaves the browser.
(() => {
  "use strict";

  /** @typedef {import("./check.js").Election} Election */
  /** @typedef {import("./check.js").Line} Line */
  /** @typedef {Record<string, unknown>} Fields */

  const LARGEST_FILE = 50_000_000;
  const LONGEST_NUMBER = 2000;
  const ROUNDINGS = ["standard", "down", "up", "geometric", "harmonic"];

  const section = /** @type {HTMLElement} */ (document.getElementById("check-file"));
  /** @type {import("./check.js").Checker} */
  const { prove, verdictOf, ratio, squareOf, say, mark, listFaults, shown } = Reflect.get(globalThis, "pageChecker");
  /** @type {(selector: string) => HTMLElement} */
  const part = (selector) => /** @type {HTMLElement} */ (section.querySelector(selector));

  /** @type {(key: string) => never} */
  function refuse(key) {
    throw new RangeError(key);
  }

  /** @type {(value: unknown, key: string) => Fields} */
  const object = (value, key) => (value && typeof value === "object" ? /** @type {Fields} */ (value) : refuse(key));
  /** @type {(from: Fields, key: string) => Fields[]} */
  function objects(from, key) {
    const value = from[key];
    return Array.isArray(value) ? value.map((item) => object(item, key)) : refuse(key);
  }
  /** @type {(from: Fields, key: string, choices?: string[]) => string} */
  function text(from, key, choices) {
    const value = from[key];
    return typeof value === "string" && (!choices || choices.includes(value)) ? value : refuse(key);
  }
  /** @type {(from: Fields, key: string, needed?: boolean) => bigint} */
  function count(from, key, needed = true) {
    const value = from[key] ?? (needed ? null : 0);
    return typeof value === "number" && Number.isSafeInteger(value) && value >= 0 ? BigInt(value) : refuse(key);
  }
  /** @type {(from: Fields, key: string) => string} A number as it is written; empty if there is none. */
  function written(from, key) {
    const digits = String(from[key] ?? "");
    return digits.length <= LONGEST_NUMBER ? digits : refuse(key);
  }
  /** @type {(from: Fields) => string | undefined} */
  const tieOf = (from) => (from.tie == null ? undefined : text(from, "tie", ["open", "won", "lost"]));

  /** @type {(from: Fields, name: string, seats: bigint) => Line} */
  function line(from, name, seats) {
    const digits = written(from, "divisor");
    return {
      name,
      seats,
      tie: tieOf(from),
      text: digits,
      square: digits ? (squareOf(digits) ?? refuse("divisor")) : null,
    };
  }

  /** @type {(rules: Fields) => Election["rules"]} */
  function readRules(rules) {
    const quorum = object(rules.quorum ?? {}, "quorum");
    const rounding = object(rules.rounding, "rounding");
    /** @type {(key: string) => import("./check.js").Ratio | null} */
    const hurdle = (key) =>
      quorum[key] == null ? null : (ratio(written(quorum, key).replace(/%$/, "")) ?? refuse(key));
    return {
      support: text(rules, "support", ["exact", "rounded", "votes"]),
      super: text(rounding, "super", ROUNDINGS),
      sub: text(rounding, "sub", ROUNDINGS),
      winnerTakesOne: rules.winnerTakesOne === true,
      quorum: {
        district: hurdle("district"),
        total: hurdle("total"),
        require: text({ require: "any", ...quorum }, "require", ["any", "all"]),
        base: text({ base: "support", ...quorum }, "base", ["support", "votes"]),
      },
    };
  }

  /** @type {(file: Fields) => Election} Throws a RangeError with the key whose value cannot be used. */
  function readResults(file) {
    if (file.format !== 1) refuse("format");
    const stage = text(file, "stage", ["votes", "parties", "lists"]);
    const size = count(file, "seats");
    const waived = Array.isArray(file.waived) ? file.waived : [];
    const districts = objects(file, "districts").map((each) => ({
      ...line(each, text(each, "id"), count(each, "seats")),
      id: text(each, "id"),
      population: /** @type {[bigint, bigint]} */ ([count(each, "population", false), 1n]),
      waived: waived.includes(each.id),
    }));
    const parties = objects(file, "parties").map((each) => ({
      ...line(each, text(each, "id"), count(each, "seats", stage !== "votes")),
      id: text(each, "id"),
      eligible: each.eligible === true,
      competes: each.competes !== false,
      exempt: each.exempt === true,
      support: { value: ratio(written(each, "support")) ?? refuse("support"), rounded: false },
    }));
    const districtById = new Map(districts.map((each) => [each.id, each]));
    const partyById = new Map(parties.map((each) => [each.id, each]));
    const lists = objects(file, "cells").map((cell) => {
      const district = districtById.get(text(cell, "district")) ?? refuse("district");
      const party = partyById.get(text(cell, "party")) ?? refuse("party");
      const [votes, seats] = [count(cell, "votes"), count(cell, "seats", stage === "lists")];
      return { name: say("list", party.name, district.name), district, party, votes, seats, tie: tieOf(cell) };
    });
    if (districtById.size < districts.length || partyById.size < parties.length) refuse("id");
    if (new Set(lists.map((list) => JSON.stringify([list.district.id, list.party.id]))).size < lists.length)
      refuse("cells");
    if (!file.magnitudes && districts.reduce((seats, district) => seats + district.seats, 0n) !== size) refuse("seats");
    return {
      stage,
      rules: readRules(object(file.rules, "rules")),
      byPopulation: file.magnitudes ? line(object(file.magnitudes, "magnitudes"), "", size) : null,
      overall: stage === "votes" || file.partySeatsGiven === true ? null : line(file, "", size),
      districts,
      parties,
      lists,
    };
  }

  /** @type {(election: Election) => string} Equal for equal votes and seats, in whatever order. */
  const figuresOf = ({ lists }) =>
    String(
      lists.map((list) => JSON.stringify([list.district.id, list.party.id, `${list.votes} ${list.seats}`])).sort(),
    );

  /** @type {(file: Fields) => Promise<string>} The SHA-256 of sorted lines, as the manual lays them down. */
  async function fingerprintOf(file) {
    const rules = object(file.rules, "rules");
    const [rounding, quorum] = [object(rules.rounding, "rounding"), object(rules.quorum, "quorum")];
    const [district, total] = ["district", "total"].map((key) =>
      written(quorum, key).replace(/(?:\.0*|(\.\d*[1-9])0*)?%$/, "$1"),
    );
    const lines = [
      ["support", rules.support],
      ["rounding", rounding.super, rounding.sub],
      ["winnerTakesOne", rules.winnerTakesOne],
      ["quorum", district, total, district && total && quorum.require, total && quorum.base],
      ...objects(file, "districts").map((each) => ["district", each.id, each.seats]),
      ...objects(file, "cells").flatMap((list) => [
        ["list", list.district, list.party, list.votes, list.seats ?? 0],
        ...objects({ candidates: [], ...list }, "candidates").map(({ name, votes, mandate }) => {
          return ["candidate", list.district, list.party, name, votes, mandate === "elected" ? mandate : ""];
        }),
      ]),
      ...objects(file, "otherSeats").flatMap((other) => [
        ["other", "", other.seats],
        ...Object.entries(object(other.parties, "parties")).map((held) => ["other", ...held]),
        ...objects({ members: [], ...other }, "members").map((each) => ["member", each.party ?? "", each.name]),
      ]),
    ];
    /** @type {(field: unknown) => string} */
    const escaped = (field) => String(field).replace(/[\\\t\n]/g, (found) => JSON.stringify(found).slice(1, -1));
    /** @type {(bytes: Uint8Array) => string} */
    const hex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
    const utf8 = new TextEncoder();
    const sorted = lines
      .map((fields) => fields.map(escaped).join("\t") + "\n")
      .map((line) => ({ line, order: hex(utf8.encode(line)) }))
      .sort((one, other) => Number(one.order > other.order) - Number(one.order < other.order));
    const text = utf8.encode(sorted.map(({ line }) => line).join(""));
    return hex(new Uint8Array(await crypto.subtle.digest("SHA-256", text)));
  }

  /** @type {(file: File) => Promise<void>} */
  async function check(file) {
    const verdict = part("[data-file-verdict]");
    listFaults(part("[data-file-faults]"), []);
    if (file.size > LARGEST_FILE) return mark(verdict, null, say("pair", file.name, say("fileTooLarge")));
    try {
      const results = object(JSON.parse(await file.text()), "format");
      const election = readResults(results);
      const findings = prove(election);
      // Browsers offer SHA-256 only to pages from https or from a file.
      const fingerprint = results.fingerprint && crypto.subtle ? await fingerprintOf(results) : "";
      if (fingerprint && fingerprint !== results.fingerprint)
        findings.faults.push({ test: "file", claim: { name: "", seats: 0n }, text: say("falseFingerprint") });
      const compared = say(shown && figuresOf(shown) === figuresOf(election) ? "fileSame" : "fileOther");
      const holds = !findings.faults.length;
      const shownFingerprint = holds && fingerprint ? ` ${say("fileFingerprint", fingerprint)}` : "";
      mark(verdict, holds, `${say("pair", file.name, verdictOf(election, findings))}\n${compared}${shownFingerprint}`);
      listFaults(part("[data-file-faults]"), findings.faults.slice(1));
    } catch (error) {
      const reason =
        error instanceof RangeError && error.message !== "format" ? say("fileKey", error.message) : say("fileUnknown");
      mark(verdict, null, say("pair", file.name, reason));
    }
  }

  const picker = /** @type {HTMLInputElement} */ (part("input"));
  picker.addEventListener("change", () => picker.files?.length && check(picker.files[0]));
  section.hidden = false;
})();
