// @ts-check
// Completes the code to embed with this site's own address and the chosen colours, and copies it.
(() => {
  "use strict";
  const theme = document.getElementById("embed-theme");
  if (!(theme instanceof HTMLSelectElement)) return;

  const complete = () => {
    for (const element of document.querySelectorAll("[data-embed]")) {
      const address = new URL(element.getAttribute("data-embed") ?? "", location.href);
      address.search = theme.value === "light" ? "" : "theme=" + theme.value;
      element.textContent = address.href;
    }
  };
  theme.addEventListener("change", complete);
  complete();

  for (const button of document.querySelectorAll("button[data-copied]")) {
    const code = button.parentElement?.querySelector("code");
    if (!code) continue;
    const label = button.textContent;
    theme.addEventListener("change", () => (button.textContent = label));
    button.addEventListener("click", async () => {
      getSelection()?.selectAllChildren(code);
      try {
        await navigator.clipboard.writeText(code.textContent ?? "");
        button.textContent = button.getAttribute("data-copied");
      } catch {
        // Without access to the clipboard, the code is at least selected.
      }
    });
  }
  for (const element of document.querySelectorAll("[data-scripted]")) element.toggleAttribute("hidden");
})();
