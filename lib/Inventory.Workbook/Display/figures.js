// Draws every figure on the page that is still waiting. Each figure's output calls it.
window.drawInventoryFigures = function () {
  for (const plot of document.querySelectorAll(".inventory-plot:not([data-state])")) {
    const figure = JSON.parse(plot.querySelector("script").textContent);
    plot.dataset.state = "drawing";
    plot.textContent = "";
    Plotly.newPlot(plot, figure.data, figure.layout, { responsive: true, displaylogo: false })
      .then(() => { plot.dataset.state = "drawn"; });
  }
};
window.drawInventoryFigures();
