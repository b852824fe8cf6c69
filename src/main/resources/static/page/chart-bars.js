// Lets a pointer and a keyboard read the chart's bars. The chart is one stop of the Tab key.
import { byId } from "./dom.js";

const frame = byId("chart");
const tooltip = byId("tooltip");
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const MARGIN = 8;

let bars = [];
let described = null;

const barAt = (target) => target?.closest?.("#chart .bar") ?? null;
const ownerOf = (bar) => bar.dataset.order ?? bar.dataset.task;

/** Takes over the bars of a new drawing, which `insert` puts on the page, and keeps the focus. */
export function adoptBars(svg, insert) {
  const focused = bars.indexOf(barAt(document.activeElement));
  describe(null);
  bars = [...svg.querySelectorAll(".bar")];
  for (const bar of bars) {
    // The browser's own tooltip comes late, and never on focus.
    const title = bar.querySelector("title");
    bar.setAttribute("role", "img");
    bar.setAttribute("aria-label", title.textContent);
    bar.setAttribute("tabindex", bar === bars[0] ? 0 : -1);
    title.remove();
  }
  // An image's parts would be hidden from screen readers.
  svg.setAttribute("role", "group");
  svg.querySelector(":scope > title")?.remove();
  insert();
  if (bars[focused]) moveTo(bars[focused]);
}

/** Goes to the bar of a result's row. */
export function focusBar({ order, operation }) {
  const own = bars.filter((bar) => bar.dataset.order === order);
  const bar = own.find((candidate) => candidate.dataset.operation === operation) ?? own[0];
  if (bar) moveTo(bar);
}

/** Brings out all bars of one order. */
function trace(owner) {
  frame.classList.toggle("tracing", owner !== undefined);
  for (const bar of bars) bar.classList.toggle("traced", ownerOf(bar) === owner);
}

function moveTo(bar) {
  frame.querySelector(".bar[tabindex='0']")?.setAttribute("tabindex", -1);
  bar.setAttribute("tabindex", 0);
  bar.scrollIntoView({ block: "nearest", inline: "center" });
  bar.focus({ preventScroll: true });
}

function describe(bar) {
  if (bar !== described) trace(bar ? ownerOf(bar) : undefined);
  described = bar;
  tooltip.hidden = !bar;
  if (!bar) return;
  tooltip.textContent = bar.getAttribute("aria-label");
  const box = bar.getBoundingClientRect();
  const left = Math.max(box.left, frame.getBoundingClientRect().left);
  const fitsBelow = box.bottom + MARGIN + tooltip.offsetHeight < innerHeight;
  const rightmost = document.documentElement.clientWidth - tooltip.offsetWidth - MARGIN;
  tooltip.style.left = `${Math.max(0, Math.min(left, rightmost))}px`;
  tooltip.style.top = `${fitsBelow ? box.bottom + MARGIN : box.top - MARGIN - tooltip.offsetHeight}px`;
}

/** The nearest bar in a direction: sideways within the row, or else in the next row. */
function neighbour(bar, [right, down]) {
  const centre = (of) => {
    const box = of.getBoundingClientRect();
    return { x: box.left + box.width / 2, y: box.top + box.height / 2, height: box.height };
  };
  const from = centre(bar);
  let nearest = null;
  let least = Infinity;
  for (const other of bars) {
    const to = centre(other);
    const across = to.x - from.x;
    const rows = Math.round((to.y - from.y) / Math.max(1, from.height));
    const ahead = down ? rows * down > 0 : rows === 0 && across * right > 0;
    const distance = Math.abs(rows) * frame.scrollWidth + Math.abs(across);
    if (ahead && distance < least) [nearest, least] = [other, distance];
  }
  return nearest;
}

frame.addEventListener("pointermove", (event) => {
  const bar = barAt(event.target) ?? barAt(document.activeElement);
  if (bar !== described) describe(bar);
});
frame.addEventListener("pointerleave", () => describe(barAt(document.activeElement)));
frame.addEventListener("focusin", (event) => describe(barAt(event.target)));
frame.addEventListener("focusout", () => describe(null));
addEventListener("scroll", () => described?.isConnected && describe(described), true);
frame.addEventListener("keydown", (event) => {
  const bar = barAt(event.target);
  if (event.key === "Escape") describe(null);
  if (!bar || !DIRECTIONS[event.key] || event.altKey) return;
  event.preventDefault();
  moveTo(neighbour(bar, DIRECTIONS[event.key]) ?? bar);
});
