// The voyage's form: chooses the ship, her load line and her service, and shows the answer for the plan.
"use strict";

(() => {
  const { element, notices } = Elements;
  const form = document.getElementById("plan");
  const inputs = form.elements;
  const [outcome, details] = ["outcome", "report"].map((id) => document.getElementById(id));
  const [NARROWEST_PLOT, WIDEST_PLOT] = [300, 760];
  const [LETTERS_A_LINE, PLOT_LINES, LINES_A_PAGE] = [110, 10, 32];
  let vessel;

  // Gives a select its choices, keeps what the address had chosen, and returns that choice.
  function offer(select, choices, key, first = choices[0]) {
    const chosen = choices.find((each) => each[key] === Address.all(select.name)[0]) ?? first;
    const keys = choices.map((each) => each[key] + each.title).join();
    if (select.dataset.keys !== keys) select.replaceChildren(...choices.map((each) => new Option(each.title, each[key])));
    select.dataset.keys = keys;
    select.value = chosen?.[key];
    select.parentElement.hidden = choices.length < 2;
    return chosen;
  }

  function answer(ship, service, route, fields) {
    const say = (text) => ({ outcome: [element("p", "notice", text)], details: [] });
    if (!ship) return say(inputs.ship.value ? "Her figures have not been loaded." : "Choose a ship.");
    if (ship.lakeSeasons) {
      const sails = Plan.readSails(inputs, fields);
      return sails === undefined ? say("Give the date and time.") : Report.laker(ship, Voyage.dayOf(sails));
    }
    if (!service) return say(`The zones do not apply to her load line (${ship.title}). Her page gives her lines, and a loading aid.`);
    const plan = Plan.read(inputs, ship, service, route, fields);
    if (!plan) return say("An answer needs the departure, speed, consumption and density, and a position for each waypoint.");
    const title = [vessel.name, ship.title, ...(ship.services.length > 1 ? [service.title] : [])].join(", ");
    return Report.voyage(title, ship, service, plan, Mercator.clamp(details.clientWidth, NARROWEST_PLOT, WIDEST_PLOT));
  }

  // Print cannot be measured from here, so its lines are reckoned, and a long answer is set smaller to keep to one page.
  function fitToPage(section) {
    const texts = [...section.querySelectorAll("#outcome p, #report p, #report tr")].map((tag) => tag.textContent);
    const lines = texts.reduce((sum, text) => sum + Math.ceil(text.length / LETTERS_A_LINE), PLOT_LINES);
    section.style.setProperty("--fit", Math.min(1, LINES_A_PAGE / lines));
  }

  function update(typed) {
    const loadLines = vessel?.loadLines ?? [];
    const ship = offer(inputs.lines, loadLines, "slug", loadLines.find((each) => each.inForce && each.services) ?? loadLines.find((each) => each.inForce));
    const service = offer(inputs.service, ship?.services ?? [], "key");
    for (const tag of document.querySelectorAll("[data-zones]")) tag.hidden = Boolean(ship) && !service;
    const fields = new Fields(typed);
    const route = Plan.readRoute(ship && !service ? new Fields() : fields);
    Waypoints.draw(route.track);
    const found = answer(ship, service, route, fields);
    outcome.replaceChildren(...notices("fail", fields.refusals), ...found.outcome);
    details.replaceChildren(...found.details);
    fitToPage(form.parentElement);
    return ship;
  }

  // The chart follows her size and her day of sailing.
  function matchChart(ship) {
    if (ship?.services && inputs.sails.value) Chart.set({ size: Zones.sizeOf(ship.length), day: inputs.sails.value.slice(0, 10) });
  }

  // The last ship's answer must not stand while the next is fetched.
  async function chooseShip() {
    vessel = undefined;
    update();
    const stem = inputs.ship.value;
    const loaded = await Ships.load(stem);
    if (stem === inputs.ship.value) vessel = loaded;
    return update();
  }

  form.addEventListener("input", async ({ target }) => {
    Address.keepForm(form);
    if (target === inputs.ship) for (const name of ["lines", "service", "now"]) Address.keep(name, (inputs[name].value = ""));
    const ship = target === inputs.ship ? await chooseShip() : update(target);
    if ([inputs.ship, inputs.lines, inputs.sails].includes(target)) matchChart(ship);
  });
  form.addEventListener("change", () => update());
  form.addEventListener("submit", (event) => event.preventDefault());
  Waypoints.list.addEventListener("route", ({ detail }) => {
    Address.keepForm(form);
    update(detail);
  });

  inputs.sails.value = `${Voyage.dayOf(Date.now())}T12:00`;
  Address.restore(form);
  form.hidden = false;
  chooseShip().then((ship) => {
    Waypoints.fit();
    if (!Address.all("day").length) matchChart(ship);
  });
})();
