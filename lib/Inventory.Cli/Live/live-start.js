// The site's own script has typeset the page by this time, so the controls lie where they will stay.
document.addEventListener("DOMContentLoaded", () => {
  document.body.append(announcer);
  const queue = new Queue();
  const names = new Set([...document.querySelectorAll(".live-code")].map(holder => holder.dataset.group));
  for (const name of names) {
    const group = new Group(name, queue);
    if (name === "what-if") {
      new Panel(document.querySelector(".live-panel"), group);
      document.querySelector(".live-fields").addEventListener("focusin", () => queue.prepare());
    }
  }
});
