// The loading aid's arithmetic and the reading of its figures. Distances are millimetres; docs/site.md has the formulae.
"use strict";

const Loading = (() => {
  const DENSITY = { salt: 1.025, fresh: 1.0 };
  const LIKELY_DENSITY = [0.99, 1.04];
  const MM_PER_INCH = 25.4;
  const MM_PER = { "": 1, mm: 1, cm: 10, m: 1000 };
  const TONNES_PER_LONG_TON = 1.0160469088;
  // A greater difference between the sides is taken for a slip of the finger.
  const GREATEST_LIST_DEGREES = 10;

  class Refusal extends Error {}

  // Binary arithmetic leaves dust, which must not tip a rounding or a verdict.
  const clean = (value) => Math.round(value * 1e6) / 1e6 + 0;
  const decimal = (text) => Number(text.replace(",", "."));

  function readDensity(text) {
    const figure = /^\d+([.,]\d+)?$/.test(text) ? decimal(text) : NaN;
    const density = clean(figure > 100 ? figure / 1000 : figure);
    const [least, most] = LIKELY_DENSITY;
    if (density >= least && density <= most) return density;
    throw new Refusal(`write a figure from ${least.toFixed(3)} to ${most.toFixed(3)}, such as 1.010`);
  }

  function readMetric(text) {
    const [, figure, unit = ""] = text.match(/^(\d+(?:[.,]\d+)?) *(mm|cm|m)?$/) ?? [];
    if (!figure) throw new Refusal("write millimetres, such as 1250, or give the unit, as in 1.25 m");
    const twoWays = unit === "" ? /[.,]/.test(figure) && decimal(figure) < 100 : unit === "mm" && /[.,]\d{3}$/.test(figure);
    if (twoWays) throw new Refusal("can be read two ways; write whole millimetres, such as 1250, or metres, as in 1.25 m");
    return decimal(figure) * MM_PER[unit];
  }

  function readImperial(text) {
    const pattern = /^(?:(\d+(?:\.\d+)?) *(?:ft|['′’])[ -]*)?(?:(\d+(?:\.\d+)?)(?![\d/]))?[ -]*(?:(\d+)\/(\d+))? *(?:in|["″”])?$/;
    const [, feet, whole, part, of] = text.match(pattern) ?? [];
    const inches = Number(whole ?? 0) + (part ? part / of : 0);
    if (!(feet ?? whole ?? part) || Number(part) >= Number(of) || (feet && inches >= 12)) {
      throw new Refusal("write feet and inches, such as 5 ft 1 5/8 in, or the inches alone");
    }
    return ((feet ?? 0) * 12 + inches) * MM_PER_INCH;
  }

  function readFreeboard(text, ship) {
    const size = (ship.imperial ? readImperial : readMetric)(text.toLowerCase().replace(/^[-−] */, ""));
    const freeboard = clean(/^[-−]/.test(text) ? -size : size);
    if (ship.keel !== null && freeboard >= ship.keel) throw new Refusal(`is deeper than the hull, ${distance(ship.keel, ship)}; check the unit`);
    if (freeboard < clean(ship.awash)) throw new Refusal("puts the deck under water; check the sign");
    return freeboard;
  }

  function meanFreeboard(port, starboard, ship) {
    const list = (Math.atan(Math.abs(port - starboard) / (ship.breadth ?? Infinity)) * 180) / Math.PI;
    if (list <= GREATEST_LIST_DEGREES) return (port + starboard) / 2;
    throw new Refusal(`differ by a list of ${list.toFixed(1)}°; check both figures`);
  }

  // How far the line may be submerged in this water; negative where it must stand clear; null where that is not known.
  function allowance(line, density) {
    const lighter = clean(DENSITY[line.water] - Math.max(density, DENSITY.fresh));
    if (line.allowance === null) return lighter < 0 ? null : 0;
    return clean((line.allowance * lighter) / (DENSITY.salt - DENSITY.fresh));
  }

  // What would print as nought is nought: a line set in millimetres is shown, and typed back, to 0.01 in.
  function sinkage(mean, least, ship) {
    const left = clean(mean - least);
    return Math.abs(left) <= (ship.imperial ? 0.127 : 0.05) ? 0 : left;
  }

  const tonnes = (line, density, sinkage) => (sinkage / 10) * line.tpc * (density / DENSITY.salt);

  function distance(mm, ship) {
    if (clean(mm) < 0) return `−${distance(-mm, ship)}`;
    if (!ship.imperial) return `${Math.round(clean(mm * 10)) / 10} mm`;
    const total = Math.round((mm / MM_PER_INCH) * 100) / 100;
    const feet = Math.floor(total / 12);
    const inches = Math.max(0, mm / MM_PER_INCH - feet * 12);
    const text = fraction(inches) ?? inches.toFixed(2);
    return feet ? `${feet} ft ${text.replace(/^\d+\//, "0 $&")} in` : `${text} in`;
  }

  function fraction(inches) {
    let [part, of] = [Math.round(inches * 16), 16];
    if (Math.abs(inches * 16 - part) > 1e-4) return null;
    const whole = Math.floor(part / 16);
    for (part %= 16; part && part % 2 === 0; part /= 2) of /= 2;
    return [whole, part && `${part}/${of}`].filter(Boolean).join(" ") || "0";
  }

  // `round` is Math.floor for cargo to load and Math.ceil for cargo to take off.
  function weight(inTonnes, ship, round) {
    const figure = (value) => {
      const scale = value < 100 ? 10 : 1;
      return round(clean(value * scale)) / scale;
    };
    const metric = `${figure(inTonnes)} t`;
    return ship.imperial ? `${figure(inTonnes / TONNES_PER_LONG_TON)} long tons (${metric})` : metric;
  }

  return { DENSITY, Refusal, allowance, distance, meanFreeboard, readDensity, readFreeboard, sinkage, tonnes, weight };
})();
