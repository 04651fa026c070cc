// Weight against freeboard, from her hydrostatic table or her immersion. Tonnes are in sea water unless a density is given.
"use strict";

const Weights = (() => {
  // Within one seasonal step of a line, its own immersion is finer than the rows of a table.
  const STEP = 1 / 48;
  // Beyond this share of the draught, one immersion no longer speaks for the whole layer.
  const THIN_LAYER = 0.1;

  const principal = (ship) => ship.lines.find((line) => line.name === ship.principal);

  // The points rise in x. The first and last slopes carry on beyond them.
  function along(points, x) {
    const next = points.findIndex(([each]) => each > x);
    const index = next < 0 ? points.length - 1 : Math.max(next, 1);
    const [[x1, y1], [x2, y2]] = [points[index - 1], points[index]];
    return y1 + ((y2 - y1) * (x - x1)) / (x2 - x1);
  }

  // Rows like those of a table, from the immersion at each of her lines.
  function rowsByImmersion(ship) {
    const lines = ship.lines.filter((line) => line.tpc !== null);
    if (!lines.length) return null;
    const rows = [[lines[0].freeboard - 10, lines[0].tpc]];
    for (const [index, line] of lines.entries()) {
      const [freeboard, tonnes] = rows.at(-1);
      const tpc = (line.tpc + (lines[index - 1] ?? line).tpc) / 2;
      if (line.freeboard > freeboard) rows.push([line.freeboard, tonnes - ((line.freeboard - freeboard) / 10) * tpc]);
    }
    return rows;
  }

  // Tonnes over her weight at the principal line, to and from freeboard. Null if she has no table and no immersion.
  function scale(ship) {
    const rows = ship.table ?? rowsByImmersion(ship);
    if (!rows) return null;
    const datum = along(rows, principal(ship).freeboard);
    const inverse = rows.map(([freeboard, tonnes]) => [tonnes, freeboard]).reverse();
    return { tonnes: (freeboard) => along(rows, freeboard) - datum, freeboard: (tonnes) => along(inverse, tonnes + datum) };
  }

  // The weight that sinks her from `mean` by `sinkage`, near `line`; and what must be said of it.
  function layer(ship, line, density, mean, sinkage) {
    const draught = ship.keel === null ? null : ship.keel - line.freeboard;
    if (ship.table && (line.tpc === null || Math.abs(sinkage) > STEP * draught)) {
      const { tonnes } = scale(ship);
      const beyond = Math.max(...[mean, mean - sinkage].flatMap((each) => [ship.table[0][0] - each, each - ship.table.at(-1)[0]]));
      return {
        tonnes: ((tonnes(mean - sinkage) - tonnes(mean)) * density) / Loading.DENSITY.salt,
        basis: "her hydrostatic table",
        caution: beyond > THIN_LAYER * draught ? "Her hydrostatic table does not reach so far, so the weight is rough. Use her deadweight scale." : "",
      };
    }
    if (line.tpc === null) return { tonnes: null, caution: "The weight is not known: her file gives no immersion at this line." };
    const found = { tonnes: Loading.tonnes(line, density, sinkage), basis: `the immersion at line ${line.name}`, caution: "" };
    if (draught === null) found.caution = "Her draught is not on record, so the weight holds only near the line.";
    else if (Math.abs(sinkage) > THIN_LAYER * draught) found.caution = "She is far from the line, so the weight is rough and may be well out. Use her deadweight scale.";
    return found;
  }

  return { layer, principal, scale };
})();
