// Added to each page by `seatproof serve`, and never published. Shows the warnings, and reloads after the next build.

const build = new URL(import.meta.url).search.slice(1);

/** @returns {Promise<boolean>} whether there has been another build; the server holds the answer back for a while */
async function changed() {
  try {
    /** @type {{ changed: boolean }} */
    const answer = await import(`./next/${build}?${Date.now()}`);
    return answer.changed;
  } catch {
    await pause(1000); // The server may come back.
    return false;
  }
}

/** @param {number} milliseconds */
function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

async function watch() {
  // A hidden tab does not ask, so that many tabs do not use up the browser's connections.
  while (document.hidden || !(await changed())) {
    await pause(document.hidden ? 250 : 0);
  }
  location.reload();
}

if (window.top === window) {
  document.querySelector(".seatproof-warnings")?.removeAttribute("hidden");
  void watch();
}
