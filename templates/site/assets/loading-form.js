// The loading aid on the page: its form, its answer, and the water on the drawn mark.
"use strict";

(() => {
  const { DENSITY, Refusal, distance } = Loading;
  // Beyond this share of the draught, the immersion at the line no longer speaks for the whole layer.
  const THIN_LAYER = 0.1;

  function element(tag, className, ...children) {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...children);
    return made;
  }

  // Each figure, or undefined where it is blank or refused, and the reason for each refusal.
  // A figure is seldom right until its last digit, so nothing is said against the field being `typed` in.
  function read(form, ship, typed) {
    const refusals = [];
    const attempt = (title, fields, reader) => {
      try {
        return reader();
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        if (fields.includes(typed)) return undefined;
        for (const name of fields) form.elements[name].ariaInvalid = "true";
        refusals.push(`${title}: ${error.message}.`);
      }
    };
    const field = (title, name, reader) => {
      const text = form.elements[name].value.trim();
      form.elements[name].ariaInvalid = null;
      return text ? attempt(title, [name], () => reader(text, ship)) : undefined;
    };
    const density = field("Density", "density", Loading.readDensity);
    const port = field("Port freeboard", "port", Loading.readFreeboard);
    const starboard = field("Starboard freeboard", "starboard", Loading.readFreeboard);
    const mean = [port, starboard].includes(undefined)
      ? undefined
      : attempt("The freeboards", ["port", "starboard"], () => Loading.meanFreeboard(port, starboard, ship));
    return { density, mean, refusals };
  }

  function aboutAllowance(line, density, allowance) {
    const water = line.water === "salt" ? "sea water" : "fresh water";
    if (allowance === null) {
      return `Line ${line.name} is for ${water}, in which she will float deeper than here. The assignment has no density allowance to say by how much.`;
    }
    if (allowance < 0) return `Line ${line.name} is for ${water}, in which she will float deeper, so here it must stand clear.`;
    if (line.allowance === null && density < DENSITY[line.water]) return "The assignment has no density allowance, so none is taken.";
    return density < DENSITY.fresh ? "Nothing more is allowed for water lighter than 1.000." : "";
  }

  function verdict(ship, line, density, sinkage, allowanceKnown) {
    const weight = (round) => Loading.weight(Loading.tonnes(line, density, Math.abs(sinkage)), ship, round);
    if (sinkage < 0) {
      const by = `Overloaded by ${allowanceKnown ? "" : "more than "}${distance(-sinkage, ship)}`;
      return ["fail", line.tpc === null ? by : `${by}: ${allowanceKnown ? "" : "more than "}${weight(Math.ceil)} to take off`];
    }
    if (!allowanceKnown) return ["warn", "How much more she may load, if anything, is not known"];
    if (sinkage === 0) return ["warn", "At her limit: nothing more to load"];
    return ["pass", line.tpc === null ? `She may sink ${distance(sinkage, ship)} more` : `${weight(Math.floor)} still to load`];
  }

  function aboutWeight(ship, line, sinkage) {
    if (line.tpc === null) return "The weight is not known: her file gives no immersion at this line.";
    if (ship.keel === null) return "Her draught is not on record, so the weight holds only near the line.";
    if (Math.abs(sinkage) <= THIN_LAYER * (ship.keel - line.freeboard)) return "";
    return "She is far from the line, so the weight is rough and may be well out. Use her deadweight scale.";
  }

  function answer(ship, line, { density, mean }) {
    const rows = [[`Freeboard of line ${line.name}`, distance(line.freeboard, ship)]];
    if (line.applies) rows.unshift([`Line ${line.name} applies`, line.applies]);
    if (density === undefined) return { rows, notes: [] };
    const allowance = Loading.allowance(line, density);
    const known = allowance !== null;
    const least = line.freeboard - (allowance ?? 0);
    const notes = [aboutAllowance(line, density, allowance)];
    if (line.allowance !== null) rows.push(["Allowance, sea water to fresh", distance(line.allowance, ship)]);
    rows.push(["Dock water allowance", known ? distance(allowance, ship) : "not known"]);
    if (known) rows.push(["Least freeboard in this water", distance(least, ship)]);
    const limit = known ? least : undefined;
    if (mean === undefined) return { rows, notes, limit };
    const sinkage = Loading.sinkage(mean, least, ship);
    rows.push(["Mean freeboard", distance(mean, ship)]);
    if (known && sinkage > 0) rows.push(["Sinkage left", distance(sinkage, ship)]);
    if (sinkage < 0 || (known && sinkage > 0)) notes.push(aboutWeight(ship, line, sinkage));
    return { rows, notes, limit, result: verdict(ship, line, density, sinkage, known) };
  }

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

  function update(form, ship, typed) {
    const figures = read(form, ship, typed);
    const { rows, notes, limit, result } = answer(ship, ship.lines[form.elements.line.selectedIndex], figures);
    form.querySelector(".answer").replaceChildren(
      ...figures.refusals.map((text) => element("p", "notice fail", text)),
      ...(result ? [element("p", `verdict ${result[0]}`, result[1])] : []),
      element("dl", "facts figures", ...rows.map(([label, text]) => element("div", "", element("dt", "", label), element("dd", "", text)))),
      ...notes.filter(Boolean).map((text) => element("p", "notice warn", text)),
    );
    draw(form.parentElement.querySelector(".mark"), figures.mean, limit);
  }

  for (const form of document.querySelectorAll("form.loading")) {
    const ship = JSON.parse(form.dataset.ship);
    form.addEventListener("input", (event) => update(form, ship, event.target.name));
    for (const name of ["change", "focusout"]) form.addEventListener(name, () => update(form, ship));
    form.hidden = false;
    update(form, ship);
  }
})();
