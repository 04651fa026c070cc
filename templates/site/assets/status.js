// Certificate status on the reader's own date. The build knows only the days on which a status changes.
"use strict";

const Status = (() => {
  const now = new Date();
  const midnight = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate());
  const today = new Date(midnight).toISOString().slice(0, 10);

  const daysTo = (day) => Math.round((Date.parse(day) - midnight) / 86400000);
  const days = (count) => `${count} day${count === 1 ? "" : "s"}`;
  const label = (status) => status[0].toUpperCase() + status.slice(1);

  // A period is [first day, status, detail]. ISO dates compare as text, and the first period's is empty.
  const period = (timeline) => timeline.filter(([from]) => from <= today).pop();
  const of = (timeline) => period(timeline)[1];

  function timeLeft(day) {
    const left = daysTo(day);
    if (left === 0) return "today";
    return left > 0 ? `in ${days(left)}` : `${days(-left)} ago`;
  }

  function show(root) {
    for (const tag of root.querySelectorAll("[data-timeline]")) {
      const [, status, detail] = period(JSON.parse(tag.dataset.timeline));
      tag.dataset.status = status;
      tag.textContent = label(status);
      if (detail) tag.nextElementSibling.textContent = detail;
    }
    for (const tag of root.querySelectorAll("[data-until]")) {
      tag.textContent = timeLeft(tag.dataset.until);
      tag.classList.toggle("fail", daysTo(tag.dataset.until) < 0);
    }
  }

  function markToday(chart) {
    const [first, last] = [chart.dataset.first, chart.dataset.last].map(Date.parse);
    for (const bar of chart.querySelectorAll("[data-closes]")) bar.classList.toggle("missed", bar.dataset.closes < today);
    if (midnight >= first && midnight < last) chart.style.setProperty("--today", `${(100 * (midnight - first)) / (last - first)}%`);
    chart.querySelector("[data-script]").hidden = false;
  }

  document.querySelectorAll(".windows").forEach(markToday);
  show(document);
  const date = now.toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });
  for (const tag of document.querySelectorAll("[data-today]")) {
    tag.textContent = `Status on ${date}, by this device's clock and the surveys on record.`;
  }
  return { of, label, show };
})();
