// @ts-check
// Choosing a cell of the matrix marks its two divisors and shows its worked rounding. Without this script, the cell is
// a link to the same rounding on the district's page.
(() => {
  "use strict";
  const panel = document.getElementById("chosen");
  const table = panel?.parentElement?.querySelector("table");
  if (!panel || !table) return;

  /** @type {Element[]} */
  let marked = [];

  /** @param {Element | null | undefined} element */
  const textOf = (element) => element?.textContent?.trim() ?? "";

  /** @param {HTMLAnchorElement} link */
  const choose = (link) => {
    const cell = link.closest("td");
    const row = link.closest("tr");
    if (!cell || !row) return;
    const districtDivisor = row.cells[row.cells.length - 1];
    const partyDivisor = table.rows[table.rows.length - 1].cells[cell.cellIndex];

    marked.forEach((element) => element.classList.remove("marked"));
    marked = [cell, districtDivisor, partyDivisor];
    marked.forEach((element) => element.classList.add("marked"));

    /** @type {Record<string, string>} */
    const texts = {
      party: textOf(table.rows[0].cells[cell.cellIndex]),
      district: textOf(row.cells[0]),
      votes: textOf(link.querySelector("small")),
      "district-divisor": textOf(districtDivisor),
      "party-divisor": textOf(partyDivisor),
      quotient: link.dataset.quotient ?? "",
      seats: textOf(link.querySelector("b")) + textOf(link.querySelector("sup")),
    };
    for (const element of panel.querySelectorAll("*")) {
      if (!(element instanceof HTMLElement)) continue;
      const { fill, way, show } = element.dataset;
      if (fill === "link") element.setAttribute("href", link.getAttribute("href") ?? "");
      else if (fill) element.textContent = texts[fill];
      else if (way) element.hidden = way !== link.dataset.way;
      else if (show) element.hidden = show !== "cell";
    }
    panel.scrollIntoView({ block: "nearest" });
  };

  table.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a[data-quotient]") : null;
    if (link instanceof HTMLAnchorElement && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      choose(link);
    }
  });
})();
