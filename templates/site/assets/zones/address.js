// Keeps what is entered in the page's address. It goes after the #, which no server sees or limits in length.
"use strict";

const Address = (() => {
  // A link from a vessel's page has a query, and an anchor after the #.
  const kept = new URLSearchParams(location.hash.includes("=") ? location.hash.slice(1) : location.search);
  let timer;

  function restore(form) {
    for (const control of form.elements) {
      if (!kept.has(control.name)) continue;
      const value = kept.get(control.name);
      if (!control.options || [...control.options].some((option) => option.value === value)) control.value = value;
    }
  }

  // Browsers limit how often an address may change.
  function keep(name, ...values) {
    kept.delete(name);
    for (const value of values.filter(Boolean)) kept.append(name, value);
    clearTimeout(timer);
    timer = setTimeout(() => history.replaceState(null, "", `${location.pathname}#${kept}`), 100);
  }

  function keepForm(form) {
    for (const { name, value } of form.elements) if (name) keep(name, value);
  }

  // Another plan has been pasted over this one.
  addEventListener("hashchange", () => location.hash.includes("=") && location.reload());

  return { all: (name) => kept.getAll(name), keep, keepForm, restore };
})();
