// @ts-check
// The table that a reader pastes from a spreadsheet or types: a row for each district, with its seats and each party's
// votes.

/** @typedef {import("./calculator-election.js").Election} Election */
/** @typedef {typeof calculatorTable} Tables */

var calculatorTable = (() => {
  "use strict";

  /** @type {import("./words.js").Words} */
  const { say } = Reflect.get(globalThis, "pageWords");
  /** @type {import("./calculator-election.js").Elections} */
  const { complaint, wholeNumber, refuseLongText, refuseLargeMatrix, validated } = Reflect.get(
    globalThis,
    "calculatorElection",
  );
  const SEATS = /^(seats?|sitze|sitzzahl|mandate?s?|si[eè]ges|seggi|mandati)$/i;
  const TOTAL = /^(total[e]?|totals|totaux|sum|summe|somme|somma|gesamt|insgesamt)$/i;

  /** @type {(text: string) => string[][]} Split at the first line's separator. A cell in quotes may hold that. */
  function rowsOf(text) {
    const heading = text.trim().split("\n", 1)[0];
    const separator = ["\t", ";", "|", ","].find((mark) => heading.includes(mark));
    const cell = separator
      ? new RegExp(`(?: *"((?:[^"]|"")*)" *|([^${separator}\\n]*))([${separator}\\n]|$)`, "y")
      : / *(?:"((?:[^"]|"")*)"|([^ \n]*))( *\n| +|$)/y;
    /** @type {string[][]} */
    const rows = [[]];
    for (let match; cell.lastIndex < text.length && (match = cell.exec(text));) {
      rows[rows.length - 1].push((match[1]?.replaceAll('""', '"') ?? match[2]).replace(/\s+/g, " ").trim());
      if (match[3].endsWith("\n")) rows.push([]);
    }
    return rows.filter((row) => row.some(Boolean));
  }

  /** @type {(heading: string, pattern: RegExp, key: string) => boolean} */
  const means = (heading, pattern, key) => pattern.test(heading) || heading.toLowerCase() === say(key).toLowerCase();

  /** @type {(text: string, rules: Election["rules"]) => Election} A row or column of totals is left out. */
  function read(text, rules) {
    refuseLongText(text);
    const [headings = [], ...all] = rowsOf(
      text
        .normalize()
        .replace(/\r\n?/g, "\n")
        .replace(/^\ufeff/, "") + "\n",
    );
    const rows = all.filter((row) => !means(row[0], TOTAL, "label.total"));
    const seats = headings.findIndex((heading, column) => column > 0 && means(heading, SEATS, "label.seats"));
    const columns = [...headings.keys()].filter(
      (column) => column > 0 && column !== seats && headings[column] && !means(headings[column], TOTAL, "label.total"),
    );
    if (seats < 0) throw complaint("noSeatsColumn", say("label.seats"));
    if (!rows.length || !columns.length) throw complaint("emptyTable");
    refuseLargeMatrix(rows.length, columns.length);
    const districts = rows.map((row) => {
      const id = row[0];
      if (!id) throw complaint("unnamedRow", row.join(" ").trim());
      if (row.some((cell, column) => cell && column > 0 && !headings[column])) throw complaint("unheadedCell", id);
      // A spreadsheet keeps the empty cells at the end of a row. In typed text, a short row has lost a number.
      if (row.length <= Math.max(seats, ...columns) && !text.includes("\t")) throw complaint("shortRow", id);
      const magnitude = wholeNumber(row[seats] ?? "");
      if (magnitude === null) throw complaint("rowWithoutSeats", id);
      return { id, label: id, seats: magnitude, votes: columns.map((column) => wholeNumber(row[column] ?? "")) };
    });
    const parties = columns
      .map((column) => headings[column])
      .map((id) => ({ id, label: id, competes: true, exempt: false }));
    return validated({ rules, parties, districts, lots: [], waived: [] });
  }

  /** @type {(election: Election, magnitudes: number[]) => string} What read() takes back. */
  function write({ parties, districts }, magnitudes) {
    /** @type {(cell: string | number | null) => string} */
    const quoted = (cell) =>
      /[;"]/.test(String(cell)) ? `"${String(cell).replaceAll('"', '""')}"` : String(cell ?? "-");
    return [
      [say("label.district"), say("label.seats"), ...parties.map((party) => party.id)],
      ...districts.map((district, place) => [district.id, magnitudes[place], ...district.votes]),
    ]
      .map((row) => row.map(quoted).join("; "))
      .join("\n");
  }

  return { read, write };
})();
