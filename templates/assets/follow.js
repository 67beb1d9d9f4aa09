// @ts-check
// Until a result is final, an open page notices a newer one. An embed shows it at once, and any other page when the
// reader asks, with the same folds, filters and order, and at the same place.
(() => {
  "use strict";
  const POLL_MILLISECONDS = 30_000;
  const KEPT = "seatproof-view:" + location.pathname;
  const embedded = document.body.classList.contains("embed");

  /**
   * What the reader has done to the page, by each element's key.
   * @typedef {object} View
   * @property {Record<string, boolean>} folds
   * @property {Record<string, string>} filters
   * @property {Record<string, string | null>} orders
   * @property {Record<string, number>} sideways
   * @property {{id: string, top: number, scrollY: number}} place
   */

  /**
   * An element is known by the nearest id around it and its place there, which outlast a new order of the lists.
   * @template {Element} E
   * @param {string} selector
   * @param {new () => E} type
   * @returns {[string, E][]}
   */
  const keyed = (selector, type) => {
    /** @type {Map<string, number>} */
    const counts = new Map();
    return [...document.querySelectorAll(selector)].flatMap((element) => {
      const id = element.closest("[id]")?.id ?? "";
      counts.set(id, (counts.get(id) ?? 0) + 1);
      return element instanceof type ? [/** @type {[string, E]} */ ([`${id} ${counts.get(id)}`, element])] : [];
    });
  };
  const folds = () => keyed("details", HTMLDetailsElement);
  const filters = () => keyed("input[type=search]", HTMLInputElement);
  const heads = () => keyed("th[data-sort]", HTMLTableCellElement);
  const regions = () => keyed(".scroll", HTMLElement);

  /** @type {<E, V>(elements: [string, E][], read: (element: E) => V) => Record<string, V>} */
  const noted = (elements, read) => Object.fromEntries(elements.map(([key, element]) => [key, read(element)]));

  /** @returns {View} */
  const view = () => {
    const shown = [...document.querySelectorAll("main [id]:not(#newer)")]
      .filter((element) => element.getClientRects().length)
      .map((element) => ({ id: element.id, top: element.getBoundingClientRect().top }))
      .sort((one, other) => Math.abs(one.top) - Math.abs(other.top));
    return {
      folds: noted(folds(), (fold) => fold.open),
      filters: noted(filters(), (input) => input.value),
      orders: noted(heads(), (head) => head.getAttribute("aria-sort")),
      sideways: noted(regions(), (region) => region.scrollLeft),
      place: { ...(shown.at(0) ?? { id: "", top: 0 }), scrollY },
    };
  };

  /** @param {View} kept */
  const restore = (kept) => {
    for (const [key, fold] of folds()) fold.open = kept.folds[key] ?? fold.open;
    for (const [key, input] of filters()) {
      if (!kept.filters[key]) continue;
      input.value = kept.filters[key];
      input.dispatchEvent(new Event("input"));
    }
    for (const [key, head] of heads()) {
      const order = kept.orders[key];
      // The first click sorts one way, and the second the other.
      for (let clicks = 0; order && clicks < 2 && head.getAttribute("aria-sort") !== order; clicks++) {
        head.querySelector("button")?.click();
      }
    }
    for (const [key, region] of regions()) region.scrollLeft = kept.sideways[key] ?? 0;
    const anchor = kept.place.scrollY > 0 ? document.getElementById(kept.place.id) : null;
    const top = anchor?.getClientRects().length
      ? scrollY + anchor.getBoundingClientRect().top - kept.place.top
      : kept.place.scrollY;
    scrollTo({ top, behavior: "instant" });
  };

  /** @param {(storage: Storage) => void} use */
  const withStorage = (use) => {
    try {
      use(sessionStorage);
    } catch {
      // Storage may be switched off. The browser then keeps the scroll position, and nothing else.
    }
  };

  // Once the other scripts have made their filters and buttons, and the browser has gone to any #anchor.
  addEventListener("load", () =>
    withStorage((storage) => {
      const kept = storage.getItem(KEPT);
      storage.removeItem(KEPT);
      if (!kept) return;
      restore(JSON.parse(kept));
      history.scrollRestoration = "auto";
    }),
  );

  const reload = async () => {
    // Asking first keeps the reader on this page while the server cannot be reached.
    const response = await fetch(location.href, { cache: "no-cache" }).catch(() => null);
    // Some pages exist only before the count, or only during it.
    if (response?.status === 404 && !embedded) return location.assign("index.html");
    if (!response?.ok) return;
    withStorage((storage) => {
      storage.setItem(KEPT, JSON.stringify(view()));
      history.scrollRestoration = "manual";
    });
    location.reload();
  };

  const newer = document.getElementById("newer");
  const offer = newer?.querySelector("p");
  if (!newer || !offer || location.protocol === "file:") return;
  offer.querySelector("button")?.addEventListener("click", reload);

  const { version, source } = newer.dataset;
  const textOf = (/** @type {Document} */ page) => page.querySelector("main#content")?.textContent;
  const shownText = source ? null : textOf(document);

  /** An election's page asks for its version, and the front page, which has none, for itself. */
  const isOutdated = async () => {
    const response = await fetch(source ?? location.href, { cache: "no-cache" });
    const text = (await response.text()).trim();
    // A host may answer with an error page or a login page, and call that a success.
    if (!response.ok) return false;
    if (source) return /^[0-9a-f]+$/.test(text) && text !== version;
    return (textOf(new DOMParser().parseFromString(text, "text/html")) ?? shownText) !== shownText;
  };

  const poll = async () => {
    // While offline there is nothing newer; the next poll tries again.
    if (document.hidden || !offer.hidden || !(await isOutdated().catch(() => false))) return;
    if (embedded) await reload();
    else offer.hidden = false;
  };
  setInterval(poll, POLL_MILLISECONDS);
  document.addEventListener("visibilitychange", poll);
})();
