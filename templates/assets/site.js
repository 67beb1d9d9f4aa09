// @ts-check
// What every page can do without, but is better with: the language switch keeps the reader's place, and a page of an
// unfinished count notices a newer one.
(() => {
  "use strict";
  const POLL_MILLISECONDS = 30_000;
  const OPENED = "seatproof-opened:" + location.pathname;

  for (const link of document.querySelectorAll(".languages a")) {
    if (!(link instanceof HTMLAnchorElement)) continue;
    // At the last moment, since a page may change its address without any event.
    for (const event of ["pointerdown", "focus", "click"]) {
      link.addEventListener(event, () => (link.hash = location.hash));
    }
  }

  const folds = [...document.querySelectorAll("details")];
  /** A fold is known by the nearest id around it and its place there, which outlast a new order of the lists. */
  const keyOf = (/** @type {HTMLDetailsElement} */ fold) => {
    const holder = fold.closest("[id]") ?? document.body;
    return holder.id + " " + [...holder.querySelectorAll("details")].indexOf(fold);
  };

  /** @param {(storage: Storage) => void} use */
  const withStorage = (use) => {
    try {
      use(sessionStorage);
    } catch {
      // Storage may be switched off. The folds then close, and nothing else is lost.
    }
  };

  withStorage((storage) => {
    const opened = storage.getItem(OPENED)?.split("\n");
    storage.removeItem(OPENED);
    if (opened) folds.forEach((fold) => (fold.open = opened.includes(keyOf(fold))));
  });

  /** The browser restores the scroll position by itself. */
  const reload = () => {
    const opened = folds.filter((fold) => fold.open).map(keyOf);
    withStorage((storage) => storage.setItem(OPENED, opened.join("\n")));
    location.reload();
  };

  const newer = document.getElementById("newer");
  const offer = newer?.querySelector("p");
  const { version, source } = newer?.dataset ?? {};
  if (!offer || !source || location.protocol === "file:") return;
  offer.querySelector("button")?.addEventListener("click", reload);

  const poll = async () => {
    if (document.hidden || !offer.hidden) return;
    try {
      const response = await fetch(source, { cache: "no-cache" });
      const current = (await response.text()).trim();
      // A host may answer with an error page or a login page, and call that a success.
      if (!response.ok || !/^[0-9a-f]+$/.test(current) || current === version) return;
      if (document.body.classList.contains("embed")) reload();
      else offer.hidden = false;
    } catch {
      // Offline for now; the next poll tries again.
    }
  };
  setInterval(poll, POLL_MILLISECONDS);
  document.addEventListener("visibilitychange", poll);
})();
