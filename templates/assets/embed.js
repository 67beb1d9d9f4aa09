// @ts-check
// An embed is light unless its address ends in ?theme=dark or ?theme=auto, and tells the page around it how high it is.
(() => {
  "use strict";
  const root = document.documentElement;
  const theme = new URLSearchParams(location.search).get("theme");
  if (theme === "dark" || theme === "auto") root.dataset.theme = theme;

  const report = () => parent.postMessage({ seatproofHeight: Math.ceil(root.getBoundingClientRect().height) }, "*");
  new ResizeObserver(report).observe(root);
  addEventListener("load", report);
})();
