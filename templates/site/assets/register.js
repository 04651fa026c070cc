// Search, filters and sorting over REGISTER (register-data.js). Only one page of rows is ever in the document.
"use strict";

(() => {
  const form = document.querySelector("#find");
  const table = document.querySelector("#register");
  const pager = document.querySelector("#turn");
  const [previous, next] = pager.querySelectorAll("button");
  const { vessels, pageSize } = REGISTER;

  const URGENCY = ["needs correction", "void", "withdrawn", "suspended", "expired", "overdue", "needs review", "survey due", "draft", "valid", "on record", "not in force", "no load line", "closed"];
  // Letters that Unicode does not take apart into a base and an accent.
  const PLAIN = { ø: "o", æ: "ae", œ: "oe", ß: "ss", đ: "d", ð: "d", þ: "th", ł: "l", ħ: "h", ı: "i" };
  const collator = new Intl.Collator("en", { numeric: true });
  let page = 0;

  function fold(text) {
    return text.normalize("NFKD").toLowerCase().replace(/[^\p{L}\p{N}\s]/gu, "").replace(/[^ -~]/g, (c) => PLAIN[c] ?? c);
  }

  vessels.forEach((vessel, index) => {
    vessel.index = index;
    for (const line of vessel.lines) line.statuses = line.timelines.map(Status.of);
  });

  // A vessel with several load lines sorts by the first that the filters leave; by status or date, by the most pressing.
  const least = (values) => values.filter((value) => value != null).sort()[0];
  const SORT_KEYS = {
    name: (vessel) => vessel.index,
    imo: (vessel) => vessel.imo,
    flag: (vessel) => vessel.flag,
    rules: (_, lines) => lines[0].rules,
    length: (_, lines) => lines[0].length,
    freeboard: (_, lines) => lines[0].freeboard,
    draught: (_, lines) => lines[0].draught,
    status: (_, lines) => Math.min(...lines.flatMap((line) => line.statuses).map((status) => URGENCY.indexOf(status))),
    due: (_, lines) => least(lines.map((line) => line.due)),
  };

  function hasWords(vessel, words) {
    vessel.text ??= vessel.names.map((name) => fold(name).replace(/\s/g, "")).join(" ");
    return words.every((word) => vessel.text.includes(word));
  }

  function matching(wanted) {
    const words = fold(wanted.q).split(/\s+/).filter(Boolean);
    const fits = (line) =>
      (!wanted.rules || line.rules === wanted.rules) &&
      (!wanted.type || line.types.includes(wanted.type)) &&
      (!wanted.status || line.statuses.includes(wanted.status) || (wanted.status === "condition failed" && line.fails));
    return vessels
      .filter((vessel) => (!wanted.flag || vessel.flag === wanted.flag) && (!words.length || hasWords(vessel, words)))
      .map((vessel) => ({ vessel, lines: vessel.lines.filter(fits) }))
      .filter(({ lines }) => lines.length);
  }

  function sort(found, key, sense) {
    for (const each of found) each.key = SORT_KEYS[key](each.vessel, each.lines);
    found.sort(({ key: a }, { key: b }) => {
      // A blank goes last in either direction.
      if (a == null || b == null) return (a == null) - (b == null);
      return sense * (typeof a === "number" ? a - b : collator.compare(a, b));
    });
  }

  function showRows(found) {
    const first = page * pageSize;
    const shown = found.slice(first, first + pageSize);
    for (const body of [...table.tBodies]) body.remove();
    table.insertAdjacentHTML("beforeend", shown.map(({ vessel }) => vessel.html).join(""));
    Status.show(table);
    table.hidden = !found.length;
    pager.hidden = found.length <= pageSize;
    previous.disabled = page === 0;
    next.disabled = first + pageSize >= found.length;

    const number = (count) => count.toLocaleString("en-GB");
    const all = `${number(vessels.length)} vessel${vessels.length === 1 ? "" : "s"}`;
    const count = found.length === vessels.length ? all : `${number(found.length)} of ${all}`;
    const range = pager.hidden ? "" : `, showing ${number(first + 1)} to ${number(first + shown.length)}`;
    document.querySelector("#count").textContent = found.length ? count + range : "No vessel matches.";
  }

  function update() {
    const wanted = Object.fromEntries(new FormData(form));
    const key = wanted.sort.replace("-", "") || "name";
    const descending = wanted.sort.startsWith("-");
    const found = matching(wanted);
    sort(found, key, descending ? -1 : 1);
    page = Math.max(0, Math.min(page, Math.ceil(found.length / pageSize) - 1));
    showRows(found);
    for (const heading of table.querySelectorAll("[data-sort]")) {
      heading.ariaSort = heading.dataset.sort !== key ? null : descending ? "descending" : "ascending";
    }
    // The address keeps the view, for the Back button and for bookmarks.
    const query = String(new URLSearchParams(Object.entries({ ...wanted, page: page && page + 1 }).filter(([, v]) => v)));
    history.replaceState(null, "", query ? `?${query}` : location.pathname);
  }

  function goTo(wantedPage) {
    page = wantedPage;
    update();
  }

  function makeSortable(heading) {
    const key = heading.dataset.sort;
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      form.elements.sort.value = heading.ariaSort === "ascending" ? `-${key}` : key === "name" ? "" : key;
      goTo(0);
    });
    const title = button.textContent.trim();
    form.elements.sort.append(new Option(title, key === "name" ? "" : key), new Option(`${title}, reversed`, `-${key}`));
  }

  function offerStatuses() {
    const count = (test) => vessels.filter((vessel) => vessel.lines.some(test)).length;
    const counts = URGENCY.map((status) => [status, count((line) => line.statuses.includes(status))]);
    for (const [status, vesselCount] of [...counts, ["condition failed", count((line) => line.fails)]]) {
      form.elements.status.append(new Option(`${Status.label(status)} (${vesselCount})`, status));
    }
  }

  function restore() {
    const query = new URLSearchParams(location.search);
    for (const control of form.querySelectorAll("[name]")) {
      control.value = query.get(control.name) ?? "";
      if (control.selectedIndex === -1) control.value = "";
    }
    goTo((parseInt(query.get("page"), 10) || 1) - 1);
  }

  table.querySelectorAll("[data-sort]").forEach(makeSortable);
  offerStatuses();
  form.addEventListener("input", () => goTo(0));
  form.addEventListener("submit", (event) => event.preventDefault());
  for (const [button, step] of [[previous, -1], [next, 1]]) {
    button.addEventListener("click", () => {
      goTo(page + step);
      form.scrollIntoView();
    });
  }
  document.querySelector("#pages")?.remove();
  form.hidden = false;
  restore();
})();
