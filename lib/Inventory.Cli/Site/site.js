document.addEventListener("DOMContentLoaded", () => {
  if (window.katex) {
    for (const formula of document.querySelectorAll(".math")) {
      // Markdig wraps the TeX in \( \) or \[ \].
      const tex = formula.textContent.trim().slice(2, -2);
      katex.render(tex, formula, { displayMode: formula.tagName === "DIV", throwOnError: false });
    }
  }
  drawInventoryFigures();
});
