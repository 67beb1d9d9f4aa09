// Shows the passes of the search for the divisors one at a time. Without this script they all stand in order.
(() => {
  const controls = document.querySelector(".stepper");
  const steps = [...document.querySelectorAll(".trace > li")];
  const all = controls?.querySelector("input");
  const status = controls?.querySelector("[role=status]");
  if (!(controls instanceof HTMLElement) || !all || !status || steps.length < 2) return;
  const buttons = [...controls.querySelectorAll("button")];
  const linked = steps.findIndex((step) => step.querySelector(":target"));
  let current = Math.max(0, linked);

  /** @param {HTMLButtonElement} button */
  const target = (button) => current + Number(button.dataset.step);

  const show = () => {
    steps.forEach((step, index) => step.classList.toggle("other-step", !all.checked && index !== current));
    // A button that is really disabled would lose the keyboard's focus.
    buttons.forEach((button) => button.setAttribute("aria-disabled", String(all.checked || !steps[target(button)])));
  };

  for (const button of buttons) {
    button.addEventListener("click", () => {
      if (all.checked || !steps[target(button)]) return;
      const scrolled = steps[current].querySelector(".scroll")?.scrollLeft ?? 0;
      current = target(button);
      show();
      steps[current].querySelector(".scroll")?.scrollTo({ left: scrolled });
      status.textContent = steps[current].querySelector("h2")?.textContent ?? "";
    });
  }
  all.addEventListener("change", show);
  controls.hidden = false;
  show();
})();
