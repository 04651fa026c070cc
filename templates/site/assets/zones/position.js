// Positions as mariners write them: the same forms as generator/zones/position.py reads.
"use strict";

const Position = (() => {
  const { Refusal } = Loading;
  const HOW = "write latitude and longitude as in 36°30'N 025°W, or as in -34.2, 18.5";
  const LONGEST = 80;
  const FIGURE = "[0-9]+(?:[.,][0-9]+)?";
  const whole = (pattern) => new RegExp(`^${pattern}$`);
  const ANGLE = whole(`(${FIGURE})(?:[°:\\- ]+(${FIGURE})(?:[':\\- ]+(${FIGURE}))?)?[°'" ]*`);
  const LETTER_AFTER = whole("([^NSEW]+)([NSEW])[ ,;/]*([^NSEW]+)([NSEW])");
  const LETTER_BEFORE = whole("([NSEW])([^NSEW]+?)[ ,;/]*([NSEW])([^NSEW]+)");
  const SIGNED = whole(`([-+]?${FIGURE})°?(?: ?[,;/] ?| )([-+]?${FIGURE})°?`);

  const decimal = (text) => Number(text.replace(",", "."));
  const plainSigns = (text) => text.replace(/[º˚]/g, "°").replace(/[′’‘´]/g, "'").replace(/[″”“]/g, '"').replace(/[−–]/g, "-");

  function degrees(text, width) {
    // Degrees and minutes run together, as in a noon report: 3630N 02500W.
    const found = text.match(whole(`([0-9]{${width}})([0-9]{2}(?:[.,][0-9]+)?)`)) ?? text.match(ANGLE);
    if (!found) throw new Refusal(`is not a position; ${HOW}`);
    const parts = found.slice(1).filter(Boolean);
    if (parts.slice(0, -1).some((part) => /[.,]/.test(part)) || parts.slice(1).some((part) => decimal(part) >= 60)) {
      throw new Refusal("has minutes or seconds that cannot be; each is under 60, and only the last has decimals");
    }
    return parts.reduce((sum, part, index) => sum + decimal(part) / 60 ** index, 0);
  }

  function lettered(angles) {
    const signed = (letters, width) => {
      const given = [...letters].filter((letter) => letter in angles);
      if (given.length !== 1) throw new Refusal(`needs one of N and S, and one of E and W; ${HOW}`);
      return degrees(angles[given[0]].trim(), width) * (given[0] === letters[0] ? 1 : -1);
    };
    return [signed("NS", 2), signed("EW", 3)];
  }

  function figures(plain) {
    const [signed, after, before] = [SIGNED, LETTER_AFTER, LETTER_BEFORE].map((form) => plain.match(form));
    if (/^[-+]?[0-9]+,[0-9]+,[0-9]+$/.test(plain)) throw new Refusal("can be read two ways; write decimals with a point, as in -34.2, 18.5");
    if (signed) return signed.slice(1).map(decimal);
    if (after) return lettered({ [after[2]]: after[1], [after[4]]: after[3] });
    if (before) return lettered({ [before[1]]: before[2], [before[3]]: before[4] });
    throw new Refusal(`is not a position; ${HOW}`);
  }

  function read(text) {
    const position = figures(text.length <= LONGEST ? plainSigns(text).toUpperCase().trim().replace(/\s+/g, " ") : "");
    if (Math.abs(position[0]) <= 90 && Math.abs(position[1]) <= 180) return position;
    throw new Refusal("is off the globe; latitude comes first and goes to 90°, and longitude to 180°");
  }

  function angle(value, width, letters) {
    const tenths = Math.round(Math.abs(value) * 600);
    const minutes = ((tenths % 600) / 10).toFixed(1).padStart(4, "0");
    return `${String(Math.floor(tenths / 600)).padStart(width, "0")}°${minutes}'${letters[Number(value < 0)]}`;
  }

  const text = ([latitude, longitude]) => `${angle(latitude, 2, "NS")} ${angle(Mercator.wrap(longitude), 3, "EW")}`;

  return { read, text };
})();
