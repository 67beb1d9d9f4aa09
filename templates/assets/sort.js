// @ts-check
// Makes a button of each column head that has data-sort. "text" sorts alphabetically, by a cell's data-text
// if it has one; "up" and "down" sort by the
// cells' data-value, and say which way comes first. Cells without a value stay at the end.
(() => {
  "use strict";
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

  /** @param {HTMLTableElement} table @param {HTMLTableCellElement} head */
  const sortBy = (table, head) => {
    const current = head.getAttribute("aria-sort");
    const descending = current ? current === "ascending" : head.dataset.sort === "down";
    const sign = descending ? -1 : 1;
    const rows = [...table.tBodies[0].rows].map((row) => {
      const cell = row.cells[head.cellIndex];
      return { row, text: cell.dataset.text ?? cell.textContent?.trim() ?? "", value: Number(cell.dataset.value) };
    });
    rows.sort((a, b) =>
      head.dataset.sort === "text"
        ? sign * collator.compare(a.text, b.text)
        : Number(isNaN(a.value)) - Number(isNaN(b.value)) || sign * (a.value - b.value) || 0,
    );
    table.tBodies[0].append(...rows.map(({ row }) => row));
    table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    head.setAttribute("aria-sort", descending ? "descending" : "ascending");
  };

  for (const head of document.querySelectorAll("th[data-sort]")) {
    const table = head.closest("table");
    if (!table || !(head instanceof HTMLTableCellElement)) continue;
    const button = document.createElement("button");
    button.type = "button";
    button.append(...head.childNodes);
    button.addEventListener("click", () => sortBy(table, head));
    head.append(button);
  }
})();
