// The request's text, with marks on what the service has remarked on.
import { byId, element } from "./dom.js";
import { locate } from "./json-text.js";

const area = byId("editor");
const marks = byId("marks");
let marked = [];

export const requestText = () => area.value;

export function setRequestText(text) {
  area.value = text;
  area.setSelectionRange(0, 0);
  area.scrollTo(0, 0);
  area.dispatchEvent(new Event("input"));
}

export const onRequestChange = (listener) => area.addEventListener("input", listener);

/** Marks `{pointer, detail, tone}`, and scrolls to the first. Gives whether each has a place. */
export function mark(remarks) {
  marked = remarks;
  area.ariaInvalid = String(remarks.some((remark) => remark.tone === "error" && remark.pointer));
  const spans = draw(remarks);
  scrollTo(spans.find(Boolean));
  return spans.map(Boolean);
}

/** Selects a remark's cause. It is looked up afresh, since the text may have been edited. */
export function jumpTo(remark) {
  const [span] = draw([remark]);
  area.focus();
  if (span) area.setSelectionRange(span.start, span.end);
  scrollTo(span);
  draw(marked);
}

function draw(remarks) {
  const text = area.value;
  const spans = remarks.length ? locate(text, remarks) : [];
  const inOrder = spans
    .flatMap((span, index) => (span ? { span, tone: remarks[index].tone } : []))
    .sort((a, b) => a.span.start - b.span.start);
  marks.replaceChildren();
  let done = 0;
  for (const { span, tone } of inOrder) {
    const start = Math.max(done, span.start);
    // A whole order in colour would hide the marks inside it, so its first line stands for it.
    const firstLine = text.slice(start, span.end).match(/^(.*[{[]\n)?.*/)[0];
    span.element = element("mark", { className: tone }, firstLine);
    marks.append(text.slice(done, start), span.element);
    done = start + firstLine.length;
  }
  if (inOrder.length) marks.append(`${text.slice(done)}\n`);
  followScroll();
  return spans;
}

function scrollTo(span) {
  if (!span) return;
  const { offsetLeft, offsetTop, offsetWidth } = span.element;
  const left = Math.min(offsetLeft - 20, offsetLeft + offsetWidth + 20 - area.clientWidth);
  area.scrollTo(left, offsetTop - area.clientHeight / 4);
  followScroll();
}

function followScroll() {
  marks.scrollTo(area.scrollLeft, area.scrollTop);
}

area.addEventListener("scroll", followScroll);
onRequestChange(() => marks.replaceChildren());
