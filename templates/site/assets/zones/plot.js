// Her sea water draught against the limit, along the voyage. Deeper is higher, so she must keep under the limit.
"use strict";

const Plot = (() => {
  const { element, shape } = Elements;
  const [HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [230, 76, 16, 22, 36];

  // Round values from `least` to `most`, no more than `count` of them, in multiples of `unit`.
  function ticks(least, most, count, unit = 1) {
    const power = unit * 10 ** Math.floor(Math.log10((most - least) / count / unit));
    const step = power * [1, 2, 5, 10].find((each) => each * power * count >= most - least);
    const first = Math.ceil(least / step);
    return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, index) => (first + index) * step);
  }

  function figure(ship, spans, limit, scale, width) {
    // Without her depth, the negative of a freeboard stands for the draught.
    const level = (freeboard) => (ship.depth ?? 0) - freeboard;
    const levelText = (value) => (ship.depth === null ? Loading.distance(-value, ship) : Readings.draughtText(value, ship));
    const hers = ({ used }) => level(scale ? scale.freeboard(limit.tonnes - used) : limit.freeboard);
    const ends = (value) => spans.flatMap((span) => [span.start, span.end].map((moment) => [moment.miles, value(span, moment)]));
    const [limits, draughts] = [ends((span) => level(span.line.freeboard)), ends((_, moment) => hers(moment))];
    const levels = [...limits, ...draughts].map(([, value]) => value);
    const margin = 0.1 * (Math.max(...levels) - Math.min(...levels)) + 25;
    const [least, most, miles] = [Math.min(...levels) - margin, Math.max(...levels) + margin, Math.max(1, spans.at(-1).end.miles)];
    const x = (run) => LEFT + ((width - LEFT - RIGHT) * run) / miles;
    const y = (value) => TOP + ((HEIGHT - TOP - BOTTOM) * (most - value)) / (most - least);
    const path = (name, points) => shape("path", { class: name, d: `M${points.map(([run, value]) => [x(run), y(value)]).join(" ")}` });
    const text = (across, down, anchor, words, name = "") => shape("text", { x: across, y: down, "text-anchor": anchor, class: name }, words);

    // One name for each run of spans under the same line, where there is room.
    const runs = [];
    for (const { line, start, end } of spans) {
      if (runs.at(-1)?.line.name === line.name) runs.at(-1).to = end.miles;
      else runs.push({ line, from: start.miles, to: end.miles });
    }
    const names = runs.filter(({ line, from, to }) => x(to) - x(from) > 9 * line.name.length);
    const what = ship.depth === null ? "Freeboard in sea water" : Answer.draughtLabel(ship, "Sea water");
    const svg = shape(
      "svg",
      { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": `${what} against the limit. The table gives the same figures.` },
      ...ticks(least, most, 6, ship.imperial ? 25.4 : 1).flatMap((value) => [path("grid", [[0, value], [miles, value]]), text(LEFT - 6, y(value) + 4, "end", levelText(value))]),
      ...ticks(0, miles, width / 90).flatMap((run) => [path("grid", [[run, least], [run, most]]), text(x(run), HEIGHT - BOTTOM + 15, "middle", +run.toFixed(1))]),
      text(LEFT, 13, "start", what),
      text(width - RIGHT, HEIGHT - 3, "end", "Miles run"),
      path("limit", limits),
      path("hers", draughts),
      ...names.map(({ line, from, to }) => text(x((from + to) / 2), y(level(line.freeboard)) - 5, "middle", line.name, "name")),
      shape("circle", { cx: x(limit.moment.miles), cy: y(hers(limit.moment)), r: 5 }),
    );
    return element("figure", "plot", svg, element("figcaption", "", "The dashed line is the limit, the solid line is the ship loaded as above, and the ring is the point that governs."));
  }

  return { figure };
})();
