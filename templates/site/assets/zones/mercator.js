// Plane geometry on Mercator's chart, as in generator/zones/mercator.py. A position is [latitude, longitude].
"use strict";

const Mercator = (() => {
  const RADIAN = Math.PI / 180;
  const TURNS = [0, 360, -360];
  const HIGHEST = 89.999;
  const [ASIDE, FROM_END] = [1e-7, 1e-4];

  const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
  const wrap = (longitude) => longitude - 360 * Math.floor((longitude + 180) / 360);
  const project = ([latitude, longitude]) => [longitude, Math.asinh(Math.tan(clamp(latitude, -HIGHEST, HIGHEST) * RADIAN)) / RADIAN];
  const unproject = ([x, y]) => [Math.atan(Math.sinh(y * RADIAN)) / RADIAN, x];

  function encloses(ring, [x, y]) {
    const crossings = [];
    let [x1, y1] = ring.at(-1);
    for (const [x2, y2] of ring) {
      if (y1 > y !== y2 > y) crossings.push(x1 + ((y - y1) * (x2 - x1)) / (y2 - y1));
      [x1, y1] = [x2, y2];
    }
    return crossings.length > 0 && TURNS.some((turn) => crossings.filter((each) => each > x + turn).length % 2);
  }

  // A point on each side of a line, where it is nearest to `point`. None if it is out of reach.
  function sides(start, end, point, reach) {
    if (point[1] > Math.max(start[1], end[1]) + reach || point[1] < Math.min(start[1], end[1]) - reach) return [];
    const length = Math.hypot(end[0] - start[0], end[1] - start[1]);
    const [east, north] = [(end[0] - start[0]) / length, (end[1] - start[1]) / length];
    for (const turn of TURNS) {
      const [x, y] = [point[0] + turn - start[0], point[1] - start[1]];
      const along = clamp(x * east + y * north, FROM_END, length - FROM_END);
      if (Math.hypot(x - along * east, y - along * north) <= reach) {
        return [ASIDE, -ASIDE].map((aside) => [start[0] + along * east - aside * north, start[1] + along * north + aside * east]);
      }
    }
    return [];
  }

  // By plane sailing, which serves within a port's approaches.
  const milesApart = (one, other) => 60 * Math.hypot(one[0] - other[0], wrap(one[1] - other[1]) * Math.cos(other[0] * RADIAN));

  return { RADIAN, clamp, encloses, milesApart, project, sides, unproject, wrap };
})();
