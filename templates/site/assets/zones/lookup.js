// Which line applies at a position on a day, as in generator/zones/lookup.py. `size` is "small" or "large".
"use strict";

const Zones = (() => {
  const { RADIAN, clamp, encloses, milesApart, project, sides, wrap } = Mercator;
  const annex = JSON.parse(document.getElementById("annex").textContent);
  // From the least freeboard to the greatest.
  const ORDER = annex.seasons.map(([line]) => line);
  const TITLES = Object.fromEntries(annex.seasons);

  const areas = annex.areas.map((area) => ({ ...area, ring: area.legs.map(([end]) => project(end)) }));
  const byKey = Object.fromEntries(areas.map((area) => [area.key, area]));
  const remarks = annex.remarks.map(({ text, ring }) => ({ text, ring: ring.map(project) }));
  const boundaries = areas
    .flatMap(({ legs, ring }) => legs.map(([, miles, note], index) => ({ start: ring.at(index - 1), end: ring[index], miles, note })))
    .filter((leg) => leg.miles);

  const holder = (point) => areas.find(({ ring }) => !ring.length || encloses(ring, point));
  const portAt = (position) => annex.ports.find((port) => milesApart(position, port.at) <= port.miles);

  // The area that holds a position, then those across any boundary near it. `doubt` is the widest such boundary, in miles.
  function placeAt(position) {
    const latitude = clamp(position[0], -89.99, 89.99);
    const point = project([latitude, wrap(position[1])]);
    const degreesAMile = 1 / (60 * Math.cos(latitude * RADIAN));
    const [found, notes] = [[holder(point)], []];
    let doubt = 0;
    const near = (across, { miles, note }) => {
      found.push(...across);
      notes.push(annex.nearALine, note);
      doubt = Math.max(doubt, miles);
    };
    for (const leg of boundaries) {
      const across = sides(leg.start, leg.end, point, leg.miles * degreesAMile).map(holder);
      if (across[0] !== across[1]) near(across, leg);
    }
    const port = portAt(position);
    if (port) near(port.between.map((key) => byKey[key]), port);
    notes.push(...remarks.filter(({ ring }) => encloses(ring, point)).map(({ text }) => text));
    return { areas: [...new Set(found)], notes: [...new Set(notes)].filter(Boolean), doubt };
  }

  // Days are `YYYY-MM-DD`, and the ends of a period `MM-DD`.
  function within(periods, day) {
    const today = day.slice(-5);
    return periods.some(([first, last]) => (first <= last ? first <= today && today <= last : today >= first || today <= last));
  }

  const lineOn = (area, day, size) => (within(area[size].periods, day) ? area[size].line : "S");

  function zoneAt(position, day, size) {
    const { areas: found, notes } = placeAt(position);
    const answers = found.map((area) => {
      const line = lineOn(area, day, size);
      return { line, zone: area.name, clause: area.clause + (line === "WNA" ? "; Reg. 52" : ""), season: area[size].text };
    });
    const [first, ...others] = answers.sort((one, other) => ORDER.indexOf(other.line) - ORDER.indexOf(one.line));
    return { ...first, others, notes };
  }

  const sizeOf = (length) => (length === null || length <= annex.smallShip ? "small" : "large");

  return { NEAR_A_LINE: annex.nearALine, ORDER, TITLES, byKey, lineOn, placeAt, portAt, sizeOf, within, zoneAt };
})();
