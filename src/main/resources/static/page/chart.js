// Shows the Gantt chart that the service draws. Zooming asks for a wider one, with a finer axis.
import { call, MEDIA_TYPES } from "./api.js";
import { adoptBars } from "./chart-bars.js";
import { byId } from "./dom.js";
import { showFailure } from "./remarks.js";

const MIN_WIDTH = 640;
const MAX_WIDTH = 100_000;
const SCROLL_BAR = 16;
const frame = byId("chart");

let route = null;
let zoom = 1;
let drawings = 0;
let captions = [];

const fittingWidth = () => Math.max(MIN_WIDTH, frame.offsetWidth - SCROLL_BAR);
const canZoomIn = () => 2 * zoom * fittingWidth() <= MAX_WIDTH;

/** Shows the chart of a result's route, or with null none. */
export async function showChart(resultRoute) {
  route = resultRoute;
  zoom = 1;
  frame.replaceChildren();
  byId("schedule").hidden = !route;
  await draw();
}

async function draw() {
  const drawing = ++drawings;
  if (!route) return;
  byId("zoom-in").ariaDisabled = String(!canZoomIn());
  byId("zoom-out").ariaDisabled = byId("zoom-fit").ariaDisabled = String(zoom === 1);
  const width = Math.min(MAX_WIDTH, zoom * fittingWidth());
  const text = await (await call(route, { accept: MEDIA_TYPES.svg, query: { width } })).text();
  if (drawing !== drawings) return;

  // The service has escaped every id, and XML has no way to read text as markup.
  const svg = new DOMParser().parseFromString(text, MEDIA_TYPES.svg).documentElement;

  const middle = (frame.scrollLeft + frame.clientWidth / 2) / frame.scrollWidth;
  const top = frame.scrollTop;
  adoptBars(svg, () => {
    frame.replaceChildren(svg);
    frame.scrollTo(middle * frame.scrollWidth - frame.clientWidth / 2, top);
  });
  captions = captionsOf(svg);
  keepCaptionsInView();
}

/** The row labels, and the heading and legend, which are drawn first and lie above them. */
function captionsOf(svg) {
  const labels = svg.querySelector(".labels");
  if (!labels) return [];
  const top = labels.getBBox().y;
  const found = [labels];
  for (const part of svg.children) {
    const box = part.getBBox?.();
    if (box?.y >= top) break;
    if (box && box.y + box.height <= top) found.push(part);
  }
  return found;
}

function keepCaptionsInView() {
  for (const caption of captions) caption.style.translate = `${frame.scrollLeft}px 0`;
}

function zoomTo(factor) {
  if (factor === zoom || factor < 1 || (factor > zoom && !canZoomIn())) return;
  zoom = factor;
  draw().catch(showFailure);
}

byId("zoom-in").onclick = () => zoomTo(zoom * 2);
byId("zoom-out").onclick = () => zoomTo(zoom / 2);
byId("zoom-fit").onclick = () => zoomTo(1);
frame.addEventListener("scroll", keepCaptionsInView);
frame.addEventListener("keydown", (event) => {
  const factor = { "+": 2, "=": 2, "-": 0.5 }[event.key];
  if (factor && !event.ctrlKey && !event.metaKey) zoomTo(zoom * factor);
});

let resizing;
let windowWidth = innerWidth;
addEventListener("resize", () => {
  if (innerWidth === windowWidth) return;
  windowWidth = innerWidth;
  clearTimeout(resizing);
  resizing = setTimeout(() => draw().catch(showFailure), 200);
});
