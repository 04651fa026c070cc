// The part of the chart that is in view, with its graticule. The chart's unit is a hundredth of a degree of longitude.
"use strict";

const View = (() => {
  const { clamp, project, unproject, wrap } = Mercator;
  const { shape } = Elements;
  const svg = document.querySelector("#chart .frame > svg");
  const [WORLD, CLOSEST] = [36000, 150];
  const [TOP, BOTTOM] = [-17000, 14000];
  const HOME = { x: 0, y: -2200, width: WORLD };
  const STEPS = [0.25, 0.5, 1, 2, 5, 10, 20, 30, 60];
  // Pixels to a degree, from which more is named.
  const DETAIL = [2, 5, 12];
  const view = { ...HOME };

  function toChart(position) {
    const [x, y] = project(position);
    return [100 * x, -100 * y];
  }

  const toPosition = ([x, y]) => unproject([wrap(x / 100), -y / 100]);
  const unit = () => view.width / svg.clientWidth;

  function under({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse());
    return [x, y];
  }

  // What is drawn at a point keeps its size on the screen.
  const at = ([x, y], ...children) => shape("g", { transform: `translate(${x} ${y})` }, ...children);

  function graticule(left, top, width, height) {
    const step = STEPS.find((each) => (100 * each) / unit() > 60) ?? STEPS.at(-1);
    const multiples = (from, to) => Array.from({ length: Math.floor(to / step) - Math.floor(from / step) }, (_, index) => step * (Math.floor(from / step) + index + 1));
    const name = (degrees, letters) => `${Math.abs(degrees)}°${degrees % 180 ? letters[Number(degrees < 0)] : ""}`;
    const meridians = multiples(left / 100, (left + width) / 100).flatMap((longitude) => [
      shape("path", { d: `M${100 * longitude} ${top}v${height}` }),
      at([100 * longitude, top + height], shape("text", { x: 3, y: -4 }, name(wrap(longitude), "EW"))),
    ]);
    const parallels = multiples(toPosition([0, top + height - 30 * unit()])[0], toPosition([0, top])[0]).flatMap((latitude) => {
      const [, y] = toChart([latitude, 0]);
      return [shape("path", { d: `M${left} ${y}h${width}` }), at([left, y], shape("text", { x: 4, y: -3 }, name(latitude, "NS")))];
    });
    svg.querySelector(".graticule").replaceChildren(...meridians, ...parallels);
  }

  function show(changes = {}) {
    Object.assign(view, changes);
    view.width = clamp(view.width, CLOSEST, WORLD);
    const height = unit() * svg.clientHeight;
    view.x = 100 * wrap(view.x / 100);
    view.y = clamp(view.y, TOP + height / 2, BOTTOM - height / 2);
    const box = [view.x - view.width / 2, view.y - height / 2, view.width, height];
    svg.setAttribute("viewBox", box.join(" "));
    svg.style.setProperty("--unit", unit());
    svg.dataset.detail = DETAIL.filter((pixels) => 100 / unit() >= pixels).length;
    for (const pattern of svg.querySelectorAll("pattern")) pattern.setAttribute("patternTransform", `scale(${unit()}) rotate(45)`);
    for (const key of document.querySelectorAll(".legend [data-line]")) key.setAttribute("viewBox", `0 0 ${28 * unit()} ${16 * unit()}`);
    graticule(...box);
  }

  const pan = (right, down) => show({ x: view.x + right * unit(), y: view.y + down * unit() });

  // The point `about` stays where it is.
  function zoom(factor, [x, y] = [view.x, view.y]) {
    const width = clamp(view.width / factor, CLOSEST, WORLD);
    const share = width / view.width;
    show({ x: x + (view.x - x) * share, y: y + (view.y - y) * share, width });
  }

  function fit(points) {
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => [Math.min, Math.max].map((most) => points.reduce((found, point) => most(found, point[axis]), points[0][axis])));
    const width = 1.25 * Math.max(right - left, ((bottom - top) * svg.clientWidth) / svg.clientHeight, 1000);
    show({ x: (left + right) / 2, y: (top + bottom) / 2, width });
  }

  function reveal(position) {
    const [x, y] = toChart(position);
    const seen = Math.abs(100 * wrap((x - view.x) / 100)) < view.width / 2 && Math.abs(y - view.y) < (unit() * svg.clientHeight) / 2;
    if (!seen) show({ x, y });
  }

  new ResizeObserver(() => svg.clientWidth && show()).observe(svg.parentElement);

  return { TURNS: [0, WORLD, -WORLD], at, centre: () => [view.x, view.y], fit, home: () => show(HOME), pan, reveal, svg, toChart, toPosition, under, zoom };
})();
