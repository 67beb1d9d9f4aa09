// @ts-check
// The search box, and the filter above a long table. The box's index is the page of alphabetical lists, so it needs no
// server; without this script, that page is the way to find things.
(() => {
  "use strict";
  const MAX_SHOWN = 12;

  /** Letters that Unicode does not split into a base and an accent. @type {Record<string, string>} */
  const PLAIN = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i" };

  /** Lower case, without accents, with a space before each word. @param {string} text */
  const fold = (text) =>
    ` ${text}`
      .toLowerCase()
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .replace(/[ßæœøłđðþı]/g, (letter) => PLAIN[letter])
      .replace(/[^\p{L}\p{N}]+/gu, " ");

  /** Both ways of typing a text without umlauts: Zurich and Zuerich. @param {string} text */
  const ways = (text) => [fold(text), fold(text.normalize().replace(/[äöü]/gi, "$&e"))];

  /** Those, also without apostrophes and hyphens: O'Neil and ONeil. @param {Element | null} element */
  const spellings = (element) => {
    const text = element?.textContent ?? "";
    return [text, text.replace(/['’-]/g, "")].flatMap(ways).join("");
  };

  /** Each word in both of its ways, so that Müller finds Mueller. @param {HTMLInputElement} input */
  const wordsOf = (input) => {
    const [plain, spelt] = ways(input.value).map((text) => text.split(" ").filter(Boolean));
    return plain.map((word, place) => [word, spelt[place]]);
  };

  /** @type {(text: string, words: string[][]) => boolean} */
  const hasAll = (text, words) => words.every((word) => word.some((way) => text.includes(way)));

  /** @typedef {{ item: Element, name: string, all: string }} Entry */

  /** @param {Document} page @returns {Entry[]} */
  const entriesOf = (page) =>
    [...page.querySelectorAll(".index li")].map((item) => ({
      item,
      name: spellings(item.querySelector("a")),
      all: spellings(item),
    }));

  /**
   * Names that begin with what was typed come first, then names that contain it, then the rest.
   * @param {Entry[]} entries
   * @param {string[][]} words
   */
  const search = (entries, words) => {
    /** @param {Entry} entry */
    const rank = ({ name }) =>
      name.startsWith(` ${words.map(([plain]) => plain).join(" ")}`) ? 0 : hasAll(name, words) ? 1 : 2;
    return entries.filter(({ all }) => hasAll(all, words)).sort((a, b) => rank(a) - rank(b));
  };

  /** @param {HTMLElement} status @param {number | null} count null while nothing is typed */
  const report = (status, count) => {
    status.textContent = count === null ? "" : `${status.dataset.matches ?? ""}`.replace("#", String(count));
  };

  /** Null where the browser may not read the page, as when the site is opened from a folder. */
  const loadEntries = async () => {
    if (document.querySelector(".index")) return entriesOf(document);
    if (location.protocol === "file:") return null;
    try {
      const reply = await fetch("search.html");
      return reply.ok ? entriesOf(new DOMParser().parseFromString(await reply.text(), "text/html")) : null;
    } catch {
      return null;
    }
  };

  /** @param {Element} box @param {HTMLInputElement} input @param {HTMLElement} status */
  const startSearch = (box, input, status) => {
    const list = box.querySelector(".matches");
    const all = box.querySelector(".all-matches");
    if (!list || !(all instanceof HTMLAnchorElement)) return;
    const onIndex = document.querySelector(".index") !== null;
    /** @type {Promise<Entry[] | null> | undefined} */
    let loading;

    const update = async () => {
      const entries = await (loading ??= loadEntries());
      const words = wordsOf(input);
      const found = entries && words.length > 0 ? search(entries, words) : [];
      const shown = onIndex ? found : found.slice(0, MAX_SHOWN);
      list.replaceChildren(...shown.map(({ item }) => document.importNode(item, true)));
      report(status, entries && words.length > 0 ? found.length : null);
      all.href = `search.html#q=${encodeURIComponent(input.value)}`;
      all.hidden = words.length === 0 || (entries !== null && shown.length === found.length);
    };

    input.addEventListener("focus", update, { once: true });
    input.addEventListener("input", update);
    input.addEventListener("keydown", async (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      await update();
      (list.querySelector("a") ?? (all.hidden ? null : all))?.click();
    });
    const asked = new URLSearchParams(location.hash.slice(1)).get("q");
    if (onIndex && asked) {
      input.value = asked;
      void update();
    }
  };

  /** @param {HTMLTableElement} table @param {HTMLInputElement} input @param {HTMLElement} status */
  const startFilter = (table, input, status) => {
    /** @type {{ row: HTMLTableRowElement, text: string }[] | undefined} */
    let rows;
    input.addEventListener("input", () => {
      rows ??= [...table.tBodies[0].rows].map((row) => ({ row, text: spellings(row.cells[0]) }));
      const words = wordsOf(input);
      rows.forEach(({ row, text }) => (row.hidden = !hasAll(text, words)));
      report(status, words.length > 0 ? rows.filter(({ row }) => !row.hidden).length : null);
    });
  };

  for (const box of document.querySelectorAll(".search")) {
    const input = box.querySelector("input");
    const status = box.querySelector("[role=status]");
    if (!(box instanceof HTMLElement) || !input || !(status instanceof HTMLElement)) continue;
    const table = document.getElementById(box.dataset.filters ?? "")?.closest("table");
    if (table) startFilter(table, input, status);
    else startSearch(box, input, status);
    box.querySelector("label")?.removeAttribute("hidden");
  }
})();
