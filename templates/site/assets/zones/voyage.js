// The voyage rule of Art. 12: the line in force at each moment, and the greatest weight with which she may sail.
// Times are milliseconds. `used` is the net weight consumed since departure.
"use strict";

const Voyage = (() => {
  const HOUR = 3600e3;
  const DAY = 24 * HOUR;
  const dayOf = (time) => new Date(time).toISOString().slice(0, 10);

  // The texts name no time zone, so both UTC and the zone time count.
  const daysAt = (time, positions) => [time, ...positions.map(([, longitude]) => time + Math.round(longitude / 15) * HOUR)].map(dayOf);

  // The most severe season of some areas on some days. A long ship's timber lines have a WNA too (Reg. 45(3)).
  function severest(areas, days, size, lines) {
    const seasonOf = (area, day) => {
      const season = Zones.lineOn(area, day, size);
      return season === "W" && area.small.line === "WNA" && lines.WNA?.name !== lines.W?.name ? "WNA" : season;
    };
    const choices = areas.flatMap((area) => days.map((day) => ({ area, season: seasonOf(area, day) })));
    return choices.reduce((worst, each) => (Zones.ORDER.indexOf(each.season) > Zones.ORDER.indexOf(worst.season) ? each : worst));
  }

  // The spans of one passage, each under one line in one area. A date can change only on the hour.
  function passageSpans(plan, stretches, sailing) {
    const { track, speed, rate, size, lines } = plan;
    const moment = (time) => ({
      time,
      miles: sailing.miles + ((time - sailing.time) / HOUR) * speed,
      used: sailing.used + ((time - sailing.time) / DAY) * rate,
    });
    const spans = [];
    for (const stretch of stretches) {
      const [first, last] = [stretch.from, stretch.to].map((miles) => sailing.time + ((miles - sailing.miles) / speed) * HOUR);
      let start = moment(first);
      do {
        const end = moment(Math.min(last, (Math.floor(start.time / HOUR) + 1) * HOUR));
        const days = daysAt(start.time, [start, end].map(({ miles }) => track.at(miles)));
        const { area, season } = severest(stretch.areas, days, size, lines);
        const before = spans.at(-1);
        if (before?.area === area && before.season === season) before.end = end;
        else spans.push({ start, end, area, season, line: lines[season], notes: new Set(), event: causeOf(before, area, start.time > first) });
        for (const note of stretch.notes) spans.at(-1).notes.add(note);
        start = end;
      } while (start.time < last);
    }
    return spans;
  }

  const causeOf = (before, area, withinStretch) => (!before ? "sails" : before.area === area || withinStretch ? "season" : "enters");

  // `plan.passages` run from port to port; each has its `stretches`, and the waypoints `from` and `to`.
  function spansOf(plan) {
    let at = { time: plan.sails, miles: 0, used: 0 };
    return plan.passages.flatMap(({ from, to, stretches }, index) => {
      if (index) at = { miles: at.miles, time: at.time + from.stay * HOUR, used: at.used + (from.stay / 24) * plan.portRate - from.bunkers };
      const spans = passageSpans(plan, stretches, at);
      at = spans.at(-1).end;
      spans[0].port = from;
      return [...spans, { ...spans.at(-1), start: at, event: "arrives", port: to }];
    });
  }

  // Her weight changes evenly within a span, so only its ends can govern. Art. 12(3) credits the river still ahead.
  function tests(plan, spans) {
    const ahead = ({ miles }) => (Math.max(0, plan.river - miles) / plan.speed / 24) * Math.max(0, plan.rate);
    const test = (end) => (span) => ({ span, moment: span[end], credit: span[end].used + ahead(span[end]) });
    return [...spans.map(test("start")), ...spans.map(test("end"))];
  }

  // The first of the tests that allow the least. Without a scale no weight can be turned into draught, and none is credited.
  function governing(plan, spans, scale) {
    const allows = ({ span, credit }) => (scale ? scale.tonnes(span.line.freeboard) + credit : -span.line.freeboard);
    const all = tests(plan, spans).map((test) => ({ ...test, tonnes: allows(test) }));
    const found = all.reduce((least, each) => (each.tonnes < least.tonnes - 1e-6 ? each : least));
    if (scale) return { ...found, tonnes: Math.round(found.tonnes * 1e4) / 1e4, freeboard: scale.freeboard(found.tonnes) };
    return { ...found, tonnes: null, freeboard: found.span.line.freeboard, gains: all.some(({ credit }) => credit < 0) };
  }

  // The certificate's allowance is for her load draught. Lighter, she rises less on reaching the sea, so it is cut in proportion.
  function dockAllowance(ship, spans, limit, density) {
    const { line } = spans[0];
    const allowance = Loading.allowance(line, density);
    if (allowance === null || allowance <= 0 || ship.keel === null || limit.moment.miles === 0) return { allowance, cut: false };
    const summer = ship.lines.find(({ name }) => name === (line.name[0] === "L" ? "LS" : "S"));
    const share = (ship.keel - limit.freeboard) / (ship.keel - summer.freeboard);
    return { allowance: allowance * Math.min(1, share), cut: share < 1 };
  }

  return { DAY, dayOf, dockAllowance, governing, spansOf };
})();
