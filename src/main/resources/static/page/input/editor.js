// The request's text, with marks on what the service has remarked on.
import { byId, element } from "../dom.js";
import { commit, current, onChange } from "../plan/store.js";
import { currentTab, onTab } from "../tabs.js";
import { layOut, locate, parsed } from "./json-text.js";

const area = byId("editor");
const marks = byId("marks");
let marked = [];

/** The request and the text that the field was last filled from. */
let shown = {};
let typed = false;

/** A large request takes long to lay out, so that waits until its tab shows. */
function show() {
  const { request, text } = current();
  if (currentTab() !== "json" || (request === shown.request && text === shown.text)) return;
  shown = { request, text };
  typed = false;
  area.value = text ?? (request ? layOut(request) : "");
}

/** Makes what was typed the request. The plan goes, since it may no longer fit, and Undo has it. */
export function keepTypedText() {
  if (!typed) return;
  typed = false;
  const value = parsed(area.value);
  shown = { request: value?.constructor === Object ? value : null, text: area.value };
  commit("Edit the JSON", {
    ...shown,
    result: null,
    job: undefined,
    offer: undefined,
    before: undefined,
    violations: [],
    unchecked: false,
    running: undefined,
  });
}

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
area.addEventListener("input", () => {
  typed = true;
  marks.replaceChildren();
});
area.addEventListener("change", keepTypedText);
onChange(show);
onTab(show);
