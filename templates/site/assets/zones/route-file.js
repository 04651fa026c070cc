// Reads the waypoints of an RTZ (IEC 61174) or GPX file. The file stays in the browser, and only text is taken from it.
"use strict";

const RouteFile = (() => {
  const { Refusal } = Loading;
  const [MOST_BYTES, MOST_WAYPOINTS, LONGEST_NAME] = [2e6, 500, 60];
  const [MOST_TAGS, MOST_OPEN, MOST_ATTRIBUTES] = [30000, 40, 100];
  const EXPORT = "export the route again as RTZ or GPX";

  const children = (parent, name) => [...(parent?.children ?? [])].filter((child) => child.localName === name);
  const child = (parent, name) => children(parent, name)[0];

  function decode(bytes) {
    const head = String.fromCharCode(...bytes.subarray(0, 200));
    if (head.startsWith("PK")) throw new Refusal("is a zip archive, as an RTZP file is; unpack it, and choose the RTZ file inside");
    const wide = /^(\xff\xfe|<\0)/.test(head) ? "utf-16le" : /^(\xfe\xff|\0<)/.test(head) ? "utf-16be" : null;
    // Some programs declare UTF-16 and write UTF-8.
    const declared = head.match(/^\s*<\?xml[^>]*encoding *= *["'](?!utf-16)([\w-]+)/i)?.[1];
    try {
      return new TextDecoder(wide ?? declared ?? "utf-8", { fatal: true }).decode(bytes).trim();
    } catch {
      // Others say UTF-8 and write Windows' code page. Only names depend on the guess.
      return new TextDecoder("windows-1252").decode(bytes).trim();
    }
  }

  // The parser's time goes as the tags times what is open round each: elements, and the namespaces that they declare.
  function tooIntricate(text) {
    const tags = text.replace(/<!--.*?(-->|$)|<!\[CDATA\[.*?(\]\]>|$)|<\?.*?(\?>|$)/gs, "").split("<").slice(1);
    if (tags.length > MOST_TAGS) return true;
    const open = [0];
    for (const tag of tags) {
      const markup = tag.replace(/"[^"]*"|'[^']*'/g, "").split(">")[0];
      const within = open.at(-1) + markup.split("xmlns").length;
      if (within > MOST_OPEN || markup.split("=").length > MOST_ATTRIBUTES) return true;
      if (markup.startsWith("/")) open.pop();
      else if (!markup.endsWith("/")) open.push(within);
    }
    return false;
  }

  function parse(text) {
    if (/<!(DOCTYPE|ENTITY)/i.test(text)) throw new Refusal(`has a document type or entities, which no route needs; ${EXPORT}`);
    if (tooIntricate(text)) throw new Refusal("has far more markup than a route; export the route alone");
    const xml = new DOMParser().parseFromString(text, "application/xml");
    const error = xml.querySelector("parsererror");
    if (!error) return xml.documentElement;
    const line = error.textContent.match(/line (?:number )?(\d+)/i)?.[1];
    throw new Refusal(`is not well-formed XML${line ? ` at line ${line}` : ""}; ${EXPORT}`);
  }

  // A waypoint's `leg` is the one that leads to it.
  function rtzPoints(root) {
    const list = child(root, "waypoints");
    const geometry = (waypoint) => child(waypoint, "leg")?.getAttribute("geometryType");
    const usual = geometry(child(list, "defaultWaypoint")) ?? "Loxodrome";
    const points = children(list, "waypoint").map((each) => ({ place: child(each, "position"), name: each.getAttribute("name"), geometry: geometry(each) ?? usual }));
    return { points, note: "" };
  }

  function gpxPoints(root) {
    const routes = children(root, "rte").map((route) => children(route, "rtept"));
    const tracks = children(root, "trk").map((track) => children(track, "trkseg").flatMap((segment) => children(segment, "trkpt")));
    const [first, ...more] = [...routes, ...tracks].filter((each) => each.length);
    const points = (first ?? children(root, "wpt")).map((place) => ({ place, name: child(place, "name")?.textContent, geometry: "Loxodrome" }));
    const taken = !first ? "It has no route, so its marks are taken in their order. " : more.length ? "It has several routes or tracks, and only the first is taken. " : "";
    return { points, note: `${taken}GPX does not tell great circles from rhumb lines: check the legs.` };
  }

  function waypoint({ place, name, geometry }, index) {
    const position = [["lat", 90], ["lon", 180]].map(([attribute, most]) => {
      const text = place?.getAttribute(attribute)?.trim() ?? "";
      const value = /^[-+]?(\d+([.,]\d*)?|\.\d+)(e-?\d+)?$/i.test(text) ? Number(text.replace(",", ".")) : NaN;
      if (Math.abs(value) <= most) return value;
      throw new Refusal(`waypoint ${index + 1} has no "${attribute}" in degrees from −${most} to ${most}; ${EXPORT}`);
    });
    const leg = ["loxodrome", "orthodrome"].indexOf(geometry.trim().toLowerCase());
    if (leg < 0) throw new Refusal(`the leg to waypoint ${index + 1} is neither a Loxodrome nor an Orthodrome; ${EXPORT}`);
    const letters = [...(name ?? "").replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ").trim()];
    return { name: letters.slice(0, LONGEST_NAME).join(""), at: Position.text(position), leg: leg ? "gc" : "" };
  }

  async function read(file) {
    if (file.size > MOST_BYTES) throw new Refusal(`is over ${MOST_BYTES / 1e6} MB, which no route is; export the route alone`);
    const root = parse(decode(new Uint8Array(await file.arrayBuffer())));
    if (!["route", "gpx"].includes(root.localName)) throw new Refusal(`is neither RTZ nor GPX; ${EXPORT}`);
    const { points, note } = (root.localName === "route" ? rtzPoints : gpxPoints)(root);
    if (points.length < 2 || points.length > MOST_WAYPOINTS) throw new Refusal(`has ${points.length} waypoints; a route needs from 2 to ${MOST_WAYPOINTS}`);
    return { waypoints: points.map(waypoint), note };
  }

  return { MOST_WAYPOINTS, read };
})();
