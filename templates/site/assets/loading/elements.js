// Makes elements. A string among the children is always text, never markup.
"use strict";

const Elements = (() => {
  function element(tag, className, ...children) {
    const made = document.createElement(tag);
    if (className) made.className = className;
    made.append(...children);
    return made;
  }

  function shape(tag, attributes, ...children) {
    const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    made.append(...children);
    return made;
  }

  const fact = ([label, text]) => element("div", "", element("dt", "", label), element("dd", "", text));
  const facts = (rows) => element("dl", "facts figures", ...rows.map(fact));
  const notices = (kind, texts) => texts.filter(Boolean).map((text) => element("p", `notice ${kind}`, text));

  return { element, facts, notices, shape };
})();
