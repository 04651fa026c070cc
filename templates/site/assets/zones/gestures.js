// Mouse, touch and keyboard on the chart. A click, a tap or Enter sends the frame a `pick` event, with the position.
"use strict";

(() => {
  const { svg } = View;
  const frame = svg.parentElement;
  const [STEP, FINE_STEP, SLOP] = [60, 5, 5];
  const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  const ZOOMS = { "+": 2, "=": 2, "-": 0.5 };
  const pointers = new Map();
  let moved = 0;

  const pick = (point) => frame.dispatchEvent(new CustomEvent("pick", { detail: View.toPosition(point) }));
  const apart = (one, other) => Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);

  svg.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    svg.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
    moved = pointers.size > 1 ? Infinity : 0;
  });
  svg.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    pointers.set(event.pointerId, event);
    moved += apart(event, last);
    const other = [...pointers.values()].find((each) => each !== event);
    if (other) View.zoom(apart(event, other) / apart(last, other) || 1, View.under(other));
    else View.pan(last.clientX - event.clientX, last.clientY - event.clientY);
  });
  svg.addEventListener("pointerup", (event) => pointers.delete(event.pointerId) && moved < SLOP && pick(View.under(event)));
  svg.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));

  // Until the chart has been clicked, the wheel scrolls the page.
  svg.addEventListener(
    "wheel",
    (event) => {
      if (!event.ctrlKey && document.activeElement !== frame) return;
      event.preventDefault();
      View.zoom(2 ** Mercator.clamp(-event.deltaY / 200, -0.5, 0.5), View.under(event));
    },
    { passive: false },
  );

  frame.addEventListener("keydown", (event) => {
    if (event.target !== frame || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ARROWS) View.pan(...ARROWS[event.key].map((way) => way * (event.shiftKey ? FINE_STEP : STEP)));
    else if (event.key in ZOOMS) View.zoom(ZOOMS[event.key]);
    else if (event.key === "Enter") pick(View.centre());
    else return;
    event.preventDefault();
  });

  for (const button of frame.querySelectorAll("[data-zoom]")) {
    button.addEventListener("click", () => (Number(button.dataset.zoom) ? View.zoom(Number(button.dataset.zoom)) : View.home()));
  }

  Object.assign(frame, { tabIndex: 0, role: "application", ariaLabel: "Chart" });
  frame.setAttribute("aria-describedby", "keys");
  for (const tag of document.querySelectorAll("#keys, .zoom")) tag.hidden = false;
})();
