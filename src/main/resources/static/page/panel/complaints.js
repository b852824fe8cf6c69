// Lists the latest failure and the warnings, each with a way to its cause.
import { byId, element, fill, linkButton } from "../dom.js";
import { jumpTo, mark } from "../input/editor.js";
import { placeInWords } from "../input/json-text.js";
import { itemAt, nameOf } from "../plan/plan.js";
import { selectItem } from "../plan/selection.js";
import { current, currentPlan, onChange } from "../plan/store.js";
import { currentTab, onTab } from "../tabs.js";
import { count } from "../words.js";
import { inPlainWords } from "./messages.js";

let failure = null;
let failedFor = null;

export function complain(next) {
  failure = next;
  failedFor = current().request;
  show();
}

export const forgetComplaint = () => complain(null);

/** A failure as sentences. A message that only counts or repeats its faults is left out. */
export function failureInWords({ message, errors = [] }) {
  const adds =
    !errors.some(({ detail }) => detail === message) && !/ has \d+ faults?/.test(message);
  return { title: adds ? inPlainWords(message) : "That did not work.", remarks: errors };
}

function show() {
  const { request, result, offer } = current();
  if (request !== failedFor) failure = null;
  const listed = (offer?.result ?? result ?? request)?.warnings;
  const warnings = (Array.isArray(listed) ? listed : []).filter(
    (it) => typeof it?.detail === "string",
  );
  const { title, remarks: errors } = failure ? failureInWords(failure) : { remarks: [] };
  const toned = [
    ...errors.map((remark) => ({ ...remark, tone: "error" })),
    ...warnings.map((remark) => ({ ...remark, tone: "warning" })),
  ];
  const inText = currentTab() === "json" ? mark(toned) : [];
  const lines = toned.map((remark, index) =>
    element("li", {}, linkTo(remark, inText[index]), inPlainWords(remark.detail)),
  );
  const list = (from, to) => element("ul", {}, lines.slice(from, to));
  fill(
    byId("failure"),
    failure &&
      element("div", { className: "error" }, element("b", {}, title), list(0, errors.length)),
  );
  byId("warnings").hidden = !warnings.length;
  fill(
    byId("warnings"),
    element("summary", {}, count(warnings.length, "warning")),
    list(errors.length),
  );
  if (failure) byId("panel").scrollTop = 0;
}

function linkTo(remark, isInText) {
  const pointer = remark.pointer ?? "";
  const place = () => placeInWords(current().request, pointer);
  if (isInText) return linkButton(place() || "Show the line", () => jumpTo(remark));
  const item = currentPlan() && itemAt(currentPlan(), pointer);
  if (item && currentTab() === "board") return linkButton(nameOf(item), () => selectItem(item));
  return remark.tone === "error" && current().request && place() && element("i", {}, place());
}

onChange(show);
onTab(show);
