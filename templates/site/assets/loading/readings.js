// Turns what the officer reads at her side into a freeboard, and refuses one at which she cannot float.
"use strict";

const Readings = (() => {
  const { Refusal, distance } = Loading;
  // Shares of her load draught. No ship is taken to float at less than the first.
  const [LEAST_DRAUGHT, VERY_LIGHT, LIKE_A_DRAUGHT] = [0.1, 0.5, 0.25];
  const MM_PER_INCH = 25.4;

  // A bare length, with none of a freeboard's bounds.
  function size(text, imperial) {
    if (/^[-−]/.test(text)) throw new Refusal("write it without a sign");
    return Loading.readFreeboard(text, { imperial, keel: Infinity, awash: 0 });
  }

  function afloat(freeboard, ship) {
    if (freeboard < ship.awash - 1e-6) throw new Refusal("puts the deck under water; check the figure");
    if (ship.keel !== null && freeboard >= ship.keel) throw new Refusal("puts her keel out of the water; check the figure and its unit");
    return freeboard;
  }

  // Draught marks are read in metres or in feet, whatever the units of her freeboards.
  function fromDraught(text, ship) {
    if (ship.depth === null) throw new Refusal("cannot be used, as her depth is not on record; give a freeboard");
    const bare = /^\d+([.,]\d+)?$/.test(text);
    if (bare && ship.imperial) throw new Refusal("give the unit, as in 26 ft 6 in or 8.08 m");
    if (!/\d/.test(text)) throw new Refusal(`write a draught, such as ${ship.imperial ? "26 ft 6 in" : "7.25 m"}`);
    const inMetres = bare && parseInt(text) < 100;
    return afloat(ship.depth - size(inMetres ? `${text} m` : text, /ft|in|['′’"″”]/i.test(text)), ship);
  }

  // `under` if the water stands above the upper edge of the line.
  const fromMark = (text, ship, line, under) => afloat(line.freeboard + size(text, ship.imperial) * (under ? -1 : 1), ship);

  function notTooLight(mean, kind, ship) {
    const refuse = (why) => {
      throw new Refusal(`she cannot be so light: ${why}`);
    };
    const depth = ship.depth ?? ship.keel;
    if (depth !== null) {
      const [draught, loaded] = [depth - mean, depth - Weights.principal(ship).freeboard];
      const would = `her draught would be ${draughtText(draught, ship)}`;
      if (kind === "freeboard" && draught < VERY_LIGHT * loaded && Math.abs(mean - loaded) < LIKE_A_DRAUGHT * loaded) {
        const remedy = ship.depth === null ? "Check the figure" : "Enter it as a draught; if she is truly so light, enter her draught all the same";
        throw new Refusal(`this looks like a draught, for as a freeboard it leaves her drawing only ${draughtText(draught, ship)}. ${remedy}`);
      }
      // A moulded draught lacks the keel plate, which the light draught includes.
      if (ship.light !== null && draught < ship.light - (ship.moulded ? 2 * MM_PER_INCH : 0)) refuse(`${would}, and her light draught is ${draughtText(ship.light, ship)}`);
      if (draught < LEAST_DRAUGHT * loaded) refuse(`${would}; check the figure and its unit`);
    }
    if (ship.deadweight !== null && -Weights.scale(ship)?.tonnes(mean) > ship.deadweight) {
      refuse(`she would have more to load than her whole deadweight, ${Loading.weight(ship.deadweight, ship, Math.round)}`);
    }
    return mean;
  }

  // `round` is Math.floor for a greatest draught.
  function draughtText(mm, ship, round = Math.round) {
    const steps = (step) => round(Math.round((mm / step) * 1e4) / 1e4) * step;
    return ship.imperial ? distance(steps(MM_PER_INCH / 8), ship) : `${(steps(1) / 1000).toFixed(3)} m`;
  }

  return { draughtText, fromDraught, fromMark, notTooLight };
})();
