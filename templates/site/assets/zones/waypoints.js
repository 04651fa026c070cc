// The list of waypoints: typed, clicked or read from a file, and drawn on the chart. Each change sends it a `route` event.
"use strict";

const Waypoints = (() => {
  const { element, notices, shape } = Elements;
  const list = document.getElementById("waypoints");
  const NAMES = ["at", "leg", "stay", "bunkers", "name"];
  const MILES_A_PIECE = 60;
  let drawn = [];

  const controls = (row) => Object.fromEntries(NAMES.map((name) => [name, row.querySelector(`[name=${name}]`)]));
  const rows = () => [...list.children].map(controls);

  function newRow(values = {}) {
    const row = document.getElementById("waypoint").content.firstElementChild.cloneNode(true);
    for (const [name, control] of Object.entries(controls(row))) control.value = values[name] ?? "";
    return row;
  }

  function label() {
    while (list.children.length < 2) list.append(newRow());
    for (const [index, row] of [...list.children].entries()) {
      const [insert, remove] = row.querySelectorAll("button");
      insert.title = insert.ariaLabel = `Add a waypoint after waypoint ${index + 1}`;
      remove.title = remove.ariaLabel = `Remove waypoint ${index + 1}`;
    }
  }

  // In the address a waypoint is its fields between bars. Only the name, which is last, can hold a bar.
  const pack = (row) => NAMES.map((name) => (name === "name" ? row.name.value : row[name].value.replaceAll("|", "!"))).join("|");
  function unpack(text) {
    const [at, leg, stay, bunkers, ...name] = text.split("|");
    return { at, leg: leg === "gc" ? leg : "", stay, bunkers, name: name.join("|") };
  }

  function changed(typed) {
    label();
    Address.keep("wp", ...rows().map(pack));
    list.dispatchEvent(new CustomEvent("route", { detail: typed }));
  }

  // The route, unbroken at 180°, on each of the chart's three globes.
  function draw(track) {
    const marks = track?.reached ?? [];
    const pieces = Array.from({ length: (track?.miles ?? 0) / MILES_A_PIECE }, (_, index) => index * MILES_A_PIECE);
    const points = new Map();
    let longitude;
    for (const miles of [...marks, ...pieces].sort((one, other) => one - other)) {
      const position = track.at(miles);
      longitude = longitude === undefined ? position[1] : longitude + Mercator.wrap(position[1] - longitude);
      points.set(miles, View.toChart([position[0], longitude]));
    }
    drawn = [...points.values()];
    const numbered = (index) => marks.length <= 20 || index === 0 || index === marks.length - 1;
    const copy = (turn) => [
      shape("path", { d: `M${drawn.map(([x, y]) => [x + turn, y]).join(" ")}` }),
      ...marks.map((miles, index) => {
        const [x, y] = points.get(miles);
        return View.at([x + turn, y], shape("circle", { r: 3 }), shape("text", { x: 5, y: -5 }, numbered(index) ? index + 1 : ""));
      }),
    ];
    document.getElementById("route").replaceChildren(...(track ? View.TURNS.flatMap(copy) : []));
  }

  const fit = () => drawn.length && View.fit(drawn);

  async function readFile({ target }) {
    const [file] = target.files;
    if (!file) return;
    const news = document.getElementById("route-news");
    try {
      const { waypoints, note } = await RouteFile.read(file);
      list.replaceChildren(...waypoints.map(newRow));
      changed();
      fit();
      news.replaceChildren(element("p", "", `${file.name}: ${waypoints.length} waypoints read. ${note}`));
    } catch (error) {
      const why = error instanceof Loading.Refusal ? error.message : "cannot be read; choose it again";
      news.replaceChildren(...notices("fail", [`${file.name}: ${why}. The waypoints are unchanged.`]));
    }
    target.value = "";
  }

  function insert(after) {
    after.after(newRow());
    controls(after.nextElementSibling).at.focus();
    changed();
  }

  function remove(row) {
    (row.previousElementSibling?.querySelector("[data-act=remove]") ?? document.getElementById("add")).focus();
    row.remove();
    changed();
  }

  list.addEventListener("input", ({ target }) => changed(target));
  list.addEventListener("change", () => changed());
  list.addEventListener("click", ({ target }) => ({ insert, remove })[target.dataset.act]?.(target.closest("li")));
  document.getElementById("add").addEventListener("click", () => insert(list.lastElementChild));
  document.getElementById("route-file").addEventListener("change", readFile);
  document.getElementById("fit").addEventListener("click", () => {
    fit();
    View.svg.scrollIntoView({ block: "center" });
  });
  document.getElementById("clear").addEventListener("click", () => {
    list.replaceChildren();
    changed();
  });
  View.svg.parentElement.addEventListener("pick", ({ detail }) => {
    if (!document.getElementById("plotting").checked) return;
    const row = rows().find(({ at }) => !at.value.trim()) ?? controls(list.appendChild(newRow()));
    row.at.value = Position.text(detail);
    changed();
  });

  list.append(...Address.all("wp").slice(0, RouteFile.MOST_WAYPOINTS + 1).map(unpack).map(newRow));
  label();

  return { draw, fit, list, rows };
})();
