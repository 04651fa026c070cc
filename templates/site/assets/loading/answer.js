// The loading aid's answer, in figures and words.
"use strict";

const Answer = (() => {
  const { DENSITY, distance } = Loading;

  function aboutAllowance(line, density, allowance) {
    const water = line.water === "salt" ? "sea water" : "fresh water";
    if (allowance === null) {
      return `Line ${line.name} is for ${water}, in which she will float deeper than here. The assignment has no density allowance to say by how much.`;
    }
    if (allowance < 0) return `Line ${line.name} is for ${water}, in which she will float deeper, so here it must stand clear.`;
    if (line.allowance === null && density < DENSITY[line.water]) return "The assignment has no density allowance, so none is taken.";
    return density < DENSITY.fresh ? "Nothing more is allowed for water lighter than 1.000." : "";
  }

  // `tonnes` has the sign of `sinkage`, or is null.
  function verdict(ship, sinkage, tonnes, allowanceKnown = true) {
    const weight = (round) => Loading.weight(Math.abs(tonnes), ship, round);
    if (sinkage < 0) {
      const over = allowanceKnown ? "" : "more than ";
      const by = `Overloaded by ${over}${distance(-sinkage, ship)}`;
      return ["fail", tonnes === null ? by : `${by}: ${over}${weight(Math.ceil)} to take off`];
    }
    if (!allowanceKnown) return ["warn", "How much more she may load, if anything, is not known"];
    if (sinkage === 0) return ["warn", "At her limit: nothing more to load"];
    return ["pass", tonnes === null ? `She may sink ${distance(sinkage, ship)} more` : `${weight(Math.floor)} still to load`];
  }

  // The verdict is for her upright, but the line may not be under water on either side.
  function aboutList(ship, line, { port, starboard, mean }, least) {
    const [side, low] = port < starboard ? ["port", port] : ["starboard", starboard];
    if (Loading.sinkage(mean, low, ship) === 0) return "";
    const angle = ship.breadth && (Math.atan((2 * (mean - low)) / ship.breadth) * 180) / Math.PI;
    const clear = Loading.sinkage(low, line.freeboard, ship);
    const stands = clear === 0 ? "at the water" : `${distance(Math.abs(clear), ship)} ${clear < 0 ? "under water" : "clear"}`;
    const list = `She lists ${angle >= 0.05 ? `${angle.toFixed(1)}° ` : ""}to ${side}, where line ${line.name} is ${stands}`;
    const left = Loading.sinkage(low, least, ship);
    return left < 0
      ? `${list}: ${distance(-left, ship)} beyond the limit. The answer is for her upright; bring her upright before she sails.`
      : `${list}. Loaded to the limit with this list, that side would be ${distance(mean - low, ship)} too deep; bring her upright.`;
  }

  // The allowance is for her load draught, and so is this change.
  function densityChange(ship, line, density, next) {
    const label = `At the line, from ${density.toFixed(3)} to ${next.toFixed(3)}`;
    if (line.allowance === null) return [label, "not known"];
    const rise = (line.allowance * (next - density)) / (DENSITY.salt - DENSITY.fresh);
    return [label, rise === 0 ? "no change" : `she ${rise > 0 ? "rises" : "sinks"} ${distance(Math.abs(rise), ship)}`];
  }

  const draughtLabel = (ship, before, after = "") => `${before} ${ship.moulded ? "moulded " : ""}draught${after}`;

  function of(ship, line, figures) {
    const { density, next, mean, kind } = figures;
    const rows = [[`Freeboard of line ${line.name}`, distance(line.freeboard, ship)]];
    if (line.applies) rows.unshift([`Line ${line.name} applies`, line.applies]);
    if (density === undefined) return { rows, notes: [] };
    const allowance = Loading.allowance(line, density);
    const known = allowance !== null;
    const least = line.freeboard - (allowance ?? 0);
    const notes = [aboutAllowance(line, density, allowance)];
    if (line.allowance !== null) rows.push(["Allowance, sea water to fresh", distance(line.allowance, ship)]);
    rows.push(["Dock water allowance", known ? distance(allowance, ship) : "not known"]);
    if (known) rows.push(["Least freeboard in this water", distance(least, ship)]);
    if (known && ship.depth !== null) rows.push([draughtLabel(ship, "Greatest", " in this water"), Readings.draughtText(ship.depth - least, ship, Math.floor)]);
    if (next !== undefined) rows.push(densityChange(ship, line, density, next));
    const limit = known ? least : undefined;
    if (mean === undefined) return { rows, notes, limit };

    const sinkage = Loading.sinkage(mean, least, ship);
    const { tonnes, basis, caution } = Weights.layer(ship, line, density, mean, sinkage);
    rows.push(["Mean freeboard", distance(mean, ship)]);
    if (ship.depth !== null) rows.push([draughtLabel(ship, "Mean"), Readings.draughtText(ship.depth - mean, ship)]);
    if (known && sinkage > 0) rows.push(["Sinkage left", distance(sinkage, ship)]);
    if (sinkage < 0 || (known && sinkage > 0)) {
      if (basis) rows.push(["Weight from", basis]);
      notes.push(caution);
    }
    notes.push(aboutList(ship, line, figures, least));
    if (kind === "draught" && ship.moulded) notes.push("Her keel plate is not on record, so the draughts are taken as moulded. That errs on the safe side.");
    return { rows, notes, limit, result: verdict(ship, sinkage, tonnes, known) };
  }

  return { draughtLabel, of, verdict };
})();
