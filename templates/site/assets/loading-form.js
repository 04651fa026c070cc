// The loading aid's form. It fetches its own parts, and does without the controls that a register's templates leave out.
"use strict";

(() => {
  const PARTS = ["elements", "fields", "weights", "readings", "answer", "waterline"];
  const SIDES = { port: "Port", starboard: "Starboard" };

  function readSide(form, ship, kind, side, text) {
    if (kind === "freeboard") return Loading.readFreeboard(text, ship);
    if (kind === "draught") return Readings.fromDraught(text, ship);
    const [water, name] = form.elements[`${side}-mark`].value.split(" ");
    return Readings.fromMark(text, ship, ship.lines.find((line) => line.name === name), water === "above");
  }

  function read(form, ship, kind, fields) {
    const inputs = form.elements;
    const density = fields.read("Density", inputs.density, Loading.readDensity);
    const next = inputs.next && fields.read("Next density", inputs.next, Loading.readDensity);
    const [port, starboard] = Object.entries(SIDES).map(([side, title]) =>
      fields.read(`${title} ${kind}`, inputs[side], (text) => readSide(form, ship, kind, side, text)),
    );
    const meanOf = () => Readings.notTooLight(Loading.meanFreeboard(port, starboard, ship), kind, ship);
    const mean = [port, starboard].includes(undefined) ? undefined : fields.attempt(`The ${kind}s`, [inputs.port, inputs.starboard], meanOf);
    return { kind, density, next, port, starboard, mean };
  }

  function update(form, ship, typed) {
    const { element, facts, notices } = Elements;
    const kind = form.elements.kind?.value ?? "freeboard";
    for (const tag of form.querySelectorAll("[data-kinds]")) tag.hidden = !tag.dataset.kinds.includes(kind);
    const fields = new Fields(typed);
    const figures = read(form, ship, kind, fields);
    const { rows, notes, limit, result } = Answer.of(ship, ship.lines[form.elements.line.selectedIndex], figures);
    form.querySelector(".answer").replaceChildren(
      ...notices("fail", fields.refusals),
      ...(result ? [element("p", `verdict ${result[0]}`, result[1])] : []),
      facts(rows),
      ...notices("warn", notes),
    );
    Waterline.draw(form.parentElement.querySelector(".mark"), figures.mean, limit);
  }

  function start() {
    for (const form of document.querySelectorAll("form.loading")) {
      const ship = JSON.parse(form.dataset.ship);
      form.addEventListener("input", (event) => update(form, ship, event.target instanceof HTMLInputElement ? event.target : null));
      for (const name of ["change", "focusout"]) form.addEventListener(name, () => update(form, ship));
      form.hidden = false;
      update(form, ship);
    }
  }

  const scripts = PARTS.map((part) => {
    const src = new URL(`loading/${part}.js`, document.currentScript.src);
    return Object.assign(document.createElement("script"), { src, async: false });
  });
  scripts.at(-1).addEventListener("load", start);
  document.head.append(...scripts);
})();
