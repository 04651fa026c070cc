// The stretches of a passage from one port to the next: each lies in one area, or near a boundary between several.
"use strict";

const Passage = (() => {
  // In miles. A boundary's doubt is at least 1 on each side, so no step can pass over it.
  const [STEP, PRECISION] = [1, 1e-7];
  // A line that the text gives in figures has this doubt. To be within it for no longer than CROSSING is to cross it.
  const [EXACT, CROSSING] = [1, 6];

  const keyOf = ({ areas, doubt, notes }) => `${areas.map((area) => area.key)} ${doubt} ${notes}`;

  function sample(track, from, to) {
    const placeAt = (miles) => Zones.placeAt(track.at(miles));
    const stretches = [{ from, ...placeAt(from) }];
    for (let miles = from; miles < to; ) {
      const key = keyOf(stretches.at(-1));
      let next = Math.min(miles + STEP, to);
      if (keyOf(placeAt(next)) !== key) {
        while (next - miles > PRECISION) {
          const middle = (miles + next) / 2;
          if (keyOf(placeAt(middle)) === key) miles = middle;
          else next = middle;
        }
        stretches.push({ from: next, ...placeAt(next) });
      }
      miles = next;
    }
    return stretches.map((stretch, index) => ({ ...stretch, to: stretches[index + 1]?.from ?? to }));
  }

  const within = (stretch, area) => Object.assign(stretch, { areas: [area], notes: stretch.notes.filter((note) => note !== Zones.NEAR_A_LINE) });

  // She changes zone on such a line itself. If she runs along it, or ends beside it, both sides count.
  function crossExactLines(stretches) {
    const inner = stretches.slice(1, -1);
    const brief = (stretch) => stretch?.doubt === EXACT && stretch.to - stretch.from <= CROSSING / 2;
    for (const [index, before] of inner.entries()) {
      const after = inner[index + 1];
      if (!brief(before) || !brief(after) || before.areas[0] === after.areas[0]) continue;
      if (stretches[index].doubt || stretches[index + 3].doubt) continue;
      for (const stretch of [before, after]) within(stretch, stretch.areas[0]);
    }
  }

  // Art. 11(2): a port on a boundary is in the zone that she is in once clear of its approaches. `way` is −1 on arrival.
  function portsZone(track, stretches, way) {
    const [start, end] = [stretches[0].from, stretches.at(-1).to];
    const berth = way > 0 ? start : end;
    const port = Zones.portAt(track.at(berth));
    if (!port) return stretches;
    let clear = berth;
    while (clear >= start && clear <= end && Mercator.milesApart(track.at(clear), port.at) < port.approach) clear += way * STEP;
    const index = stretches.findIndex(({ from, to }) => from <= clear && clear <= to);
    const offing = stretches[index];
    if (offing?.areas.length !== 1 || !port.between.includes(offing.areas[0].key)) return stretches;
    const notes = [...offing.notes, port.note];
    return way > 0 ? [{ ...offing, notes, from: start }, ...stretches.slice(index + 1)] : [...stretches.slice(0, index), { ...offing, notes, to: end }];
  }

  function stretches(track, from, to) {
    const found = sample(track, from, to);
    crossExactLines(found);
    return portsZone(track, portsZone(track, found, 1), -1);
  }

  return { stretches };
})();
