// The voyage's answer in words and figures. Each function gives the `outcome`, which is announced, and the `details`.
"use strict";

const Report = (() => {
  const { element, facts, notices } = Elements;
  const { distance } = Loading;
  const BASIS =
    "A season is taken to hold if it does by either UTC or the zone time. The route is not checked against land. " +
    "No account is taken of hog, sag, trim, stability, weather or the depth of water.";

  const verdict = (kind, ...words) => element("p", `verdict ${kind}`, ...words);
  const tenths = (value) => String(Math.round(value * 10) / 10 + 0).replace("-", "−");
  const timeText = (time) => new Date(Math.round(time / 60e3) * 60e3).toUTCString().slice(5, -7).replace(/^0/, "");
  const where = ({ miles, time }) => `${Math.round(miles)} miles out, on ${timeText(time)} UTC`;
  const eventText = ({ event, port }) => ({ sails: `Sails from ${port?.name}`, arrives: `Arrives at ${port?.name}`, enters: "Enters", season: "Season changes" })[event];
  const wholeMillimetres = (mm) => Math.ceil(Math.round(mm * 1e3) / 1e3);

  function governs({ span, moment }) {
    const cause = { sails: `on sailing from ${span.port?.name}`, arrives: `on arrival at ${span.port?.name}`, enters: "on entering", season: "as the season changes" }[span.event];
    return `Line ${span.line.name} governs, ${moment === span.start ? cause : "at the end of its stretch"}: ${span.area.name}, ${where(moment)}.`;
  }

  function table(ship, spans, limit, scale) {
    const levelText = (freeboard) => (ship.depth === null ? distance(Math.round(freeboard), ship) : Readings.draughtText(ship.depth - freeboard, ship));
    const level = ship.depth === null ? "freeboard" : "draught";
    const columns = [
      ["Miles", "n", ({ start }) => Math.round(start.miles)],
      ["UTC", "when", ({ start }) => timeText(start.time)],
      ["Line", "", ({ line, season }) => line?.name ?? `no ${season}`],
      ["Net used, t", "n", ({ start }) => tenths(start.used)],
      [`Limiting ${level}`, "n", ({ line }) => (line ? levelText(line.freeboard) : "")],
      ...(limit && scale ? [[`Her ${level}`, "n", ({ start }) => levelText(scale.freeboard(limit.tonnes - start.used))]] : []),
    ];
    const heading = (scope, className, ...words) => Object.assign(element("th", className, ...words), { scope });
    const row = (span) => {
      const zone = ` ${span.area.name}, ${span.area.clause.replace(" ", "\xa0")}`;
      const first = heading("row", "", element("b", "", eventText(span) + (span.event === "enters" ? "" : ":")), zone, span === limit?.span ? " (governs)" : "");
      const cells = columns.map(([title, className, text]) => {
        const cell = element("td", className, text(span));
        cell.dataset.label = title;
        return cell;
      });
      return element("tr", span === limit?.span ? "principal" : "", first, ...cells);
    };
    const head = element("tr", "", heading("col", "", "Event and zone"), ...columns.map(([title, className]) => heading("col", className, title)));
    return element("table", "sheet", element("thead", "", head), element("tbody", "", ...spans.map(row)));
  }

  function planText(title, plan, spans) {
    const calls = plan.passages.slice(1).map(({ from }) => `At ${from.name}: ${from.stay} hours, ${tenths(from.bunkers)} t taken on.`);
    const days = (spans.at(-1).end.time - plan.sails) / Voyage.DAY;
    const rates = [`${plan.used} t a day used at sea`, plan.made && `${plan.made} t made`, plan.portRate && `${plan.portRate} t used during a stay`];
    const figures = [`${Math.round(plan.track.miles)} miles at ${plan.speed} knots, in ${tenths(days)} days`, ...rates, plan.river && `${plan.river} miles of river`];
    return element("p", "", element("b", "", `${title}. `), `${figures.filter(Boolean).join("; ")}. ${calls.join(" ")}`);
  }

  // What follows from the governing point: the limit at the berth, and the weight to load.
  function atTheBerth(ship, plan, spans, limit) {
    const { allowance, cut } = Voyage.dockAllowance(ship, spans, limit, plan.density);
    if (allowance === null) return { refusal: "She has no fresh water allowance on record, so her limit in water denser than 1.025 is not known." };
    const least = limit.freeboard - allowance;
    const rows = [];
    const notes = [];
    if (limit.tonnes === null) notes.push("Her file gives no immersion, so nothing is allowed for what she consumes, and no weight is given.");
    else {
      const over = Loading.weight(Math.abs(limit.tonnes), ship, limit.tonnes < 0 ? Math.ceil : Math.floor);
      rows.push([limit.moment.miles < plan.river ? "Used in the river (Art. 12(3))" : "Net used by the point that governs", `${tenths(limit.credit)} t`]);
      rows.push([`Weight on sailing, against line ${ship.principal}`, limit.tonnes === 0 ? "the same" : `${over} ${limit.tonnes < 0 ? "less" : "more"}`]);
      if (ship.deadweight !== null) rows.push(["Greatest deadweight on sailing", Loading.weight(ship.deadweight + limit.tonnes, ship, Math.floor)]);
      notes.push(Weights.layer(ship, Weights.principal(ship), plan.density, limit.freeboard, limit.freeboard - Weights.principal(ship).freeboard).caution);
    }
    rows.push(["Least freeboard in sea water", distance(wholeMillimetres(limit.freeboard), ship)]);
    rows.push([`Dock water allowance${cut && allowance ? ", at her lighter draught" : ""} (Art. 12(2))`, distance(allowance, ship)]);
    rows.push(["Least freeboard at the berth", distance(wholeMillimetres(least), ship)]);
    if (spans[0].line.allowance === null && plan.density < Loading.DENSITY.salt) notes.push("She has no fresh water allowance on record, so none is taken.");
    const [label, figure] =
      ship.depth === null
        ? ["Least departure freeboard", distance(wholeMillimetres(least), ship)]
        : [Answer.draughtLabel(ship, "Greatest departure"), Readings.draughtText(ship.depth - least, ship, Math.floor)];
    const verdicts = [verdict("plain", `${label} ${figure}, in water of ${plan.density.toFixed(3)}`)];
    if (plan.mean !== null) {
      const sinkage = Loading.sinkage(plan.mean, least, ship);
      const { tonnes, caution } = Weights.layer(ship, spans[0].line, plan.density, plan.mean, sinkage);
      rows.push(["Mean freeboard now", distance(plan.mean, ship)]);
      verdicts.push(verdict(...Answer.verdict(ship, sinkage, tonnes)));
      if (tonnes !== null) notes.push(caution);
    }
    return { verdicts, rows, notes };
  }

  // Why there can be no answer, if there cannot.
  function obstacle(ship, limit) {
    if (limit.gains) return "She gains weight on the way, and her file gives no immersion to turn that into draught. Add her TPC or hydrostatic table.";
    try {
      Readings.notTooLight(limit.freeboard, "limit", ship);
    } catch (error) {
      if (!(error instanceof Loading.Refusal)) throw error;
      return `No loading keeps her to her lines, for ${error.message}. Check the bunkers.`;
    }
    return limit.freeboard < ship.awash && limit.moment.used ? "The river allowance would put her deck under water; check the miles of river." : "";
  }

  function voyage(title, ship, service, plan, width) {
    const spans = Voyage.spansOf(plan);
    const scale = Weights.scale(ship);
    const unknownLength = ship.length === null ? "Her length is not on record, so she is taken to be of 100 m or less." : "";
    const atHerPort = Zones.placeAt(plan.track.at(0)).notes;
    const cautions = [...ship.warnings, service.note, unknownLength, ...atHerPort.filter((note) => note !== Zones.NEAR_A_LINE)];
    const places = [...new Set(spans.flatMap((span) => [...span.notes]))].filter((note) => ![Zones.NEAR_A_LINE, ...atHerPort].includes(note));
    const near = spans.some((span) => span.notes.has(Zones.NEAR_A_LINE)) ? "On or near a boundary, the greater freeboard is taken." : "";
    const small = element("p", "quiet", [near, ...places, BASIS].join(" "));

    const barred = spans.find((span) => !span.line);
    const limit = barred ? null : Voyage.governing(plan, spans, scale);
    const refusal = barred
      ? `She has no ${Zones.TITLES[barred.season]} line, which she would need ${where(barred.start)}: ${barred.area.name}. Change the route or the date, or add the line if her certificate has it.`
      : obstacle(ship, limit);
    const berth = refusal ? { refusal } : atTheBerth(ship, plan, spans, limit);
    const lead = planText(title, plan, spans);
    if (berth.refusal) return { outcome: [lead, verdict("fail", berth.refusal), ...notices("warn", cautions)], details: [table(ship, spans, null, scale), small] };
    return {
      outcome: [lead, ...berth.verdicts, element("p", "", governs(limit)), ...notices("warn", [...new Set([...cautions, ...berth.notes])])],
      details: [element("div", "working-and-plot", facts(berth.rows), Plot.figure(ship, spans, limit, scale, width)), table(ship, spans, limit, scale), small],
    };
  }

  // The seasons run from the highest line to the lowest. If she lacks the day's line, the next below it serves.
  function laker(ship, day) {
    const from = ship.lakeSeasons.findIndex(([, periods]) => Zones.within(periods, day));
    const named = (name) => ship.lines.find((line) => line.name === name);
    const line = ship.lakeSeasons.slice(from).map(([name]) => named(name)).find(Boolean);
    const on = `On the Great Lakes on ${Chart.dayText(day)}`;
    if (!line) return { outcome: [verdict("fail", `${on} she needs line ${ship.lakeSeasons[from][0]}, which is not on record`)], details: [] };
    const rows = [[`Line ${line.name} applies`, line.applies], ["Freeboard in fresh water", distance(line.freeboard, ship)]];
    if (ship.depth !== null) rows.push([Answer.draughtLabel(ship, "Greatest", " in fresh water"), Readings.draughtText(ship.depth - line.freeboard, ship, Math.floor)]);
    if (named(`SW-${line.name}`)) rows.push([`Freeboard in salt water, line SW-${line.name}`, distance(named(`SW-${line.name}`).freeboard, ship)]);
    const why = "The zones do not apply to her: the date alone gives her line (46 CFR 45.5). If the season ends on passage, she must keep to the next line from that day.";
    return { outcome: [verdict("plain", `${on} her line is ${line.name}`), ...notices("warn", ship.warnings)], details: [element("div", "half", facts(rows), element("p", "quiet", why))] };
  }

  return { laker, voyage };
})();
