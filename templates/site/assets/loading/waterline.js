// The water and the limit, on the drawn mark.
"use strict";

const Waterline = (() => {
  // The figure says at which y some freeboards lie; a tall one is broken, so the scale is linear only between them.
  function draw(figure, mean, limit) {
    const svg = figure.querySelector("svg");
    const [freeboards, ys] = [svg.dataset.freeboards, svg.dataset.ys].map((list) => list.split(" ").map(Number));
    const within = (freeboard) => freeboard >= freeboards[0] && freeboard <= freeboards.at(-1);
    const level = (freeboard) => {
      const i = freeboards.findIndex((each) => each > freeboard);
      if (i <= 0) return ys.at(i);
      return ys[i - 1] + ((ys[i] - ys[i - 1]) * (freeboard - freeboards[i - 1])) / (freeboards[i] - freeboards[i - 1]);
    };
    const water = svg.querySelector("[data-role=water]");
    const surface = mean === undefined ? ys.at(-1) : level(mean);
    // A tall figure is narrower than its frame, which the water should fill.
    const { x, width } = svg.viewBox.baseVal;
    const box = { x: x - width, y: surface, width: 3 * width, height: ys.at(-1) - surface };
    for (const [name, value] of Object.entries(box)) water.setAttribute(name, value);

    // The lines stop at the marks, clear of the figures beside them.
    const marks = [...svg.querySelectorAll("[data-role=bar], [data-role=line], [data-role=label], [data-role=initials]")];
    const edges = marks.map((mark) => mark.getBoundingClientRect()).flatMap(({ left, right }) => [left, right]);
    const xs = edges.map((edge) => new DOMPoint(edge, 0).matrixTransform(svg.getScreenCTM().inverse()).x);
    const [start, end] = [Math.min(...xs) - width / 50, Math.max(...xs) + width / 50];

    const words = [];
    svg.querySelectorAll(".level").forEach((line) => line.remove());
    for (const [name, freeboard, shown] of [
      ["waterline", mean, "The blue line is the mean waterline."],
      ["limit", limit, "The dashed line is the limit in this water."],
    ]) {
      if (freeboard === undefined) continue;
      words.push(within(freeboard) ? shown : `The ${name} is ${freeboard < freeboards[0] ? "above" : "below"} the figure.`);
      if (!within(freeboard)) continue;
      const line = document.createElementNS(svg.namespaceURI, "path");
      line.setAttribute("class", `level ${name}`);
      line.setAttribute("d", `M${start} ${level(freeboard)}H${end}`);
      water.after(line);
    }
    figure.querySelector("[data-water]").textContent = words.join(" ");
  }

  return { draw };
})();
