// Colours the chart for a date and a size of ship, and answers for the position that is picked or typed.
"use strict";

const Chart = (() => {
  const { element, notices, shape } = Elements;
  const form = document.getElementById("look-up");
  const { day, size, at } = form.elements;

  const dayText = (iso) => new Date(iso).toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric", timeZone: "UTC" });

  function colour() {
    for (const tag of View.svg.querySelectorAll("[data-area]")) {
      tag.dataset.line = Zones.lineOn(Zones.byKey[tag.dataset.area], day.value, size.value);
      for (const letter of tag.querySelectorAll(".line")) letter.textContent = tag.dataset.line;
    }
    const ship = size.value === "small" ? "of 100 m or less" : "over 100 m";
    document.getElementById("shown").textContent = `The line in force on ${dayText(day.value)} for a ship ${ship}, with its regulation.`;
  }

  function answer(position) {
    const { others, notes, ...first } = Zones.zoneAt(position, day.value, size.value);
    const about = ({ zone, clause, season }) => [element("b", "", zone), `, ${clause}. ${season}.`];
    return [
      element("p", "verdict", `Line ${first.line}: ${Zones.TITLES[first.line]}`, element("small", "", `${Position.text(position)}, ${dayText(day.value)}`)),
      element("p", "", ...about(first)),
      ...others.map((other) => element("p", "", `Across the boundary, line ${other.line}. `, ...about(other))),
      ...notices("warn", notes),
    ];
  }

  // The chart keeps its last date while the box has none.
  function update(typed) {
    const fields = new Fields(typed);
    const position = fields.read("Position", at, Position.read);
    if (day.value) colour();
    else fields.refusals.push("Date: choose one.");
    document.getElementById("place").replaceChildren(...notices("fail", fields.refusals), ...(position && day.value ? answer(position) : []));
    const [x, y] = position ? View.toChart(position) : [];
    const pins = position ? View.TURNS.map((turn) => View.at([x + turn, y], shape("path", { d: "M0 0l-6-14a7 7 0 1 1 12 0z" }))) : [];
    document.getElementById("pin").replaceChildren(...pins);
    return position;
  }

  function set(values) {
    for (const [name, value] of Object.entries(values)) form.elements[name].value = value;
    update();
    Address.keepForm(form);
  }

  form.addEventListener("input", (event) => {
    update(event.target);
    Address.keepForm(form);
  });
  form.addEventListener("change", (event) => {
    const position = update();
    if (position && event.target === at) View.reveal(position);
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  View.svg.parentElement.addEventListener("pick", ({ detail }) => set({ at: Position.text(detail) }));

  day.value = new Date().toISOString().slice(0, 10);
  Address.restore(form);
  form.hidden = false;
  update();

  return { dayText, set };
})();
