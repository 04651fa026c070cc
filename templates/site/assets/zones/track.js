// Rhumb lines and great circles, on a sphere where a minute of arc is a mile.
"use strict";

const Track = (() => {
  const { RADIAN, project, wrap } = Mercator;
  const { Refusal } = Loading;
  const HALF_ROUND = 10800;

  function rhumbLine(from, to) {
    const [north, east] = [to[0] - from[0], wrap(to[1] - from[1])];
    const stretched = (latitude) => project([latitude, 0])[1] - project(from)[1];
    const level = Math.abs(north) < 1e-6;
    const shrink = level ? Math.cos(from[0] * RADIAN) : north / stretched(to[0]);
    const at = (share) => {
      const latitude = from[0] + share * north;
      return [latitude, wrap(from[1] + east * (level ? share : stretched(latitude) / stretched(to[0])))];
    };
    return { miles: 60 * Math.hypot(north, shrink * east), at };
  }

  function vector(position) {
    const [latitude, longitude] = position.map((degrees) => degrees * RADIAN);
    return [Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)];
  }

  function greatCircle(from, to) {
    const [start, end] = [vector(from), vector(to)];
    const arc = 2 * Math.asin(Math.min(1, Math.hypot(...start.map((each, axis) => each - end[axis])) / 2));
    const miles = (60 * arc) / RADIAN;
    if (miles < 1) return rhumbLine(from, to);
    if (miles > HALF_ROUND - 1) throw new Refusal("no one great circle joins opposite points of the globe; add a waypoint between them");
    const at = (share) => {
      const [x, y, z] = start.map((each, axis) => each * Math.sin((1 - share) * arc) + end[axis] * Math.sin(share * arc));
      return [Math.atan2(z, Math.hypot(x, y)) / RADIAN, Math.atan2(y, x) / RADIAN];
    };
    return { miles, at };
  }

  // `reached` has the miles run to each waypoint, and `at` gives the position after any number of miles.
  function through(waypoints) {
    const legs = waypoints.slice(1).map(({ position, great }, index) => (great ? greatCircle : rhumbLine)(waypoints[index].position, position));
    const reached = [0];
    for (const leg of legs) reached.push(reached.at(-1) + leg.miles);
    const at = (miles) => {
      const index = legs.findLastIndex((_, each) => reached[each] <= miles);
      return legs[index].at(Math.min(1, (miles - reached[index]) / legs[index].miles || 0));
    };
    return { miles: reached.at(-1), reached, at };
  }

  return { through };
})();
