// Lists errors, conflicts and warnings, each with a link to its cause.
import { byId, element, linkButton } from "./dom.js";
import { jumpTo, mark, requestText } from "./editor.js";
import { parsed, placeInWords } from "./json-text.js";
import { count } from "./words.js";

/** A group is `{tone, title, remarks}`. A message that only repeats its one fault shows once. */
export function errorGroup(failure) {
  const remarks = failure.errors ?? [];
  const repeats = remarks.some((remark) => remark.detail === failure.message);
  return { tone: "error", title: repeats ? "That did not work." : failure.message, remarks };
}

export const conflictGroup = (remarks = []) =>
  remarks.length > 0 && { tone: "error", title: "These cannot all hold:", remarks };

export const warningGroup = (remarks = []) =>
  remarks.length > 0 && { tone: "warning", title: count(remarks.length, "warning"), remarks };

/** Fills a box with the groups that are not false. `linkTo` gives a remark's link, if it has one. */
export function listRemarks(box, groups, linkTo) {
  const item = (remark) => element("li", {}, linkTo(remark), remark.detail);
  const list = ({ tone, title, remarks }) =>
    element(
      "div",
      { className: tone },
      element("b", {}, title),
      element("ul", {}, ...remarks.map(item)),
    );
  box.replaceChildren(...groups.filter(Boolean).map(list));
}

/** Shows the groups under the request, in place of those before, and marks their causes in it. */
export function showRemarks(...groups) {
  const toned = groups.filter(Boolean).map((group) => ({
    ...group,
    remarks: group.remarks.map((remark) => ({ ...remark, tone: group.tone })),
  }));
  const remarks = toned.flatMap((group) => group.remarks);
  const request = remarks.length ? parsed(requestText()) : undefined;
  const links = new Map();
  const linkTo = (remark) => {
    const place = placeInWords(request, remark.pointer ?? "") || "Show the line";
    const link = linkButton(place, () => jumpTo(remark));
    links.set(remark, link);
    return link;
  };
  // The list takes room from the editor, so it comes before the scrolling to a mark.
  listRemarks(byId("remarks"), toned, linkTo);
  mark(remarks).forEach((found, index) => found || links.get(remarks[index]).remove());
}

export function showFailure(failure) {
  showRemarks(errorGroup(failure));
  byId("remarks").scrollIntoView({ block: "nearest" });
}
