// @ts-check
// The language switch keeps the reader's place.
(() => {
  "use strict";

  for (const link of document.querySelectorAll(".languages a")) {
    if (!(link instanceof HTMLAnchorElement)) continue;
    // At the last moment, since a page may change its address without any event.
    for (const event of ["pointerdown", "focus", "click"]) {
      link.addEventListener(event, () => (link.hash = location.hash));
    }
  }
})();
