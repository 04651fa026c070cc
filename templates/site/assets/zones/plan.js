// Reads the voyage's form and waypoints as a plan. Whatever is missing or refused leaves it undefined.
"use strict";

const Plan = (() => {
  const { Refusal } = Loading;
  const [MOST_MILES, MOST_DAYS] = [50000, 730];
  // A passage takes a while to follow, and most changes to a plan leave it as it was.
  let followed = { route: "", stretches: new Map() };

  const number = (least, most) => (text) => {
    if (/^[-−]?[1-9]\d{0,2}[.,]\d{3}$/.test(text) && most >= 1000) throw new Refusal("can be read two ways; leave out the thousands mark, or give fewer decimals");
    const value = /^[-−]?\d+([.,]\d+)?$/.test(text) ? Number(text.replace(",", ".").replace("−", "-")) : NaN;
    if (value >= least && value <= most) return value;
    throw new Refusal(`write a figure from ${least} to ${most}`);
  };

  // The first and last waypoints are ports already, and have no stay.
  function readWaypoints(fields) {
    return Waypoints.rows().map((row, index, { length }) => {
      const title = `Waypoint ${index + 1}`;
      const call = (name, reader) => (index && index < length - 1 ? fields.read(`${title}, ${name}`, row[name], reader, 0) : 0);
      return {
        name: row.name.value.trim() || title.toLowerCase(),
        position: fields.read(title, row.at, Position.read),
        great: row.leg.value === "gc",
        stay: call("stay", number(0, 5000)),
        bunkers: call("bunkers", number(-500000, 500000)),
      };
    });
  }

  function trackThrough(waypoints) {
    if (waypoints.length > RouteFile.MOST_WAYPOINTS) throw new Refusal(`has over ${RouteFile.MOST_WAYPOINTS} waypoints; remove some`);
    const track = Track.through(waypoints);
    if (track.miles > MOST_MILES) throw new Refusal(`is over ${MOST_MILES} miles long; check the positions`);
    return track;
  }

  // The route is drawn through the waypoints that have a position, but planned only when all have.
  function readRoute(fields) {
    const waypoints = readWaypoints(fields);
    const placed = waypoints.filter(({ position }) => position);
    const track = placed.length > 1 ? fields.attempt("The route", [], () => trackThrough(placed)) : undefined;
    return { track, waypoints, whole: Boolean(track) && waypoints.every((each) => !Object.values(each).includes(undefined)) };
  }

  function passages({ track, waypoints }) {
    const route = JSON.stringify(waypoints.map(({ position, great }) => [position, great]));
    if (route !== followed.route) followed = { route, stretches: new Map() };
    const ports = [...waypoints.keys()].filter((index) => index === 0 || index === waypoints.length - 1 || waypoints[index].stay || waypoints[index].bunkers);
    return ports.slice(1).map((to, index) => {
      const [from, key] = [ports[index], `${ports[index]} ${to}`];
      if (!followed.stretches.has(key)) followed.stretches.set(key, Passage.stretches(track, track.reached[from], track.reached[to]));
      return { from: waypoints[from], to: waypoints[to], stretches: followed.stretches.get(key) };
    });
  }

  function readMean(inputs, ship, fields) {
    const kind = inputs.kind.value;
    const freeboard = (text) => (kind === "draught" ? Readings.fromDraught : Loading.readFreeboard)(text, ship);
    return fields.read(`Mean ${kind} now`, inputs.now, (text) => Readings.notTooLight(freeboard(text), kind, ship), null);
  }

  function readSails({ sails }, fields) {
    return fields.read("Departure", sails, (text) => {
      if (/^(19|20|21)\d\d-/.test(text)) return Date.parse(`${text}Z`);
      throw new Refusal("give a year from 1900 to 2199");
    });
  }

  function read(inputs, ship, service, route, fields) {
    const figures = {
      sails: readSails(inputs, fields),
      speed: fields.read("Speed", inputs.speed, number(1, 50)),
      used: fields.read("Used at sea", inputs.used, number(0, 1000)),
      made: fields.read("Water made", inputs.made, number(0, 1000), 0),
      portRate: fields.read("Used during a stay", inputs.port, number(0, 1000), 0),
      river: fields.read("River", inputs.river, number(0, 3000), 0),
      density: fields.read("Density", inputs.density, Loading.readDensity),
      mean: readMean(inputs, ship, fields),
    };
    if (!route.whole || Object.values(figures).includes(undefined)) return undefined;
    const { track, waypoints } = route;
    return fields.attempt("The voyage", [], () => {
      const hours = waypoints.reduce((sum, { stay }) => sum + stay, track.miles / figures.speed);
      if (hours > 24 * MOST_DAYS) throw new Refusal(`takes over ${MOST_DAYS} days; check the speed and the stays`);
      if (figures.river > track.miles) throw new Refusal("has more river than route; begin the route at her berth");
      return { ...figures, track, rate: figures.used - figures.made, size: Zones.sizeOf(ship.length), lines: service.lines, passages: passages(route) };
    });
  }

  return { read, readRoute, readSails };
})();
