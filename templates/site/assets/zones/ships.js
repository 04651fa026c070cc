// Fetches a ship's figures from her own folder, so that the page does not carry the whole fleet's.
"use strict";

const Ships = (() => {
  const known = new Map();

  // Her voyage.js calls this.
  const add = (ship) => known.set(ship.stem, ship);

  // Undefined if she cannot be had.
  async function load(stem) {
    if (stem && !known.has(stem)) {
      // The query keeps a browser from using the figures that it kept from an earlier build.
      const src = `vessels/${encodeURIComponent(stem)}/voyage.js?${Date.now()}`;
      await new Promise((done) => document.head.append(Object.assign(document.createElement("script"), { src, onload: done, onerror: done })));
    }
    return known.get(stem);
  }

  return { add, load };
})();
