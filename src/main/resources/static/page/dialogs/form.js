// A question in a dialog, and the fields that such questions are made of.
import { byId, element, fill } from "../dom.js";
import { failureInWords } from "../panel/complaints.js";
import { inPlainWords } from "../panel/messages.js";

const dialog = byId("question");

/** The dialog stays open, with the reason, if `act` throws. */
export function ask({ title, text = "", fields, verb, act }) {
  byId("question-title").textContent = title;
  byId("question-text").textContent = text;
  byId("question-yes").textContent = verb;
  fill(byId("question-fields"), fields);
  fill(byId("question-error"));
  let acting = false;
  dialog.querySelector("form").onsubmit = async (event) => {
    event.preventDefault();
    if (acting) return;
    acting = true;
    try {
      await act();
      dialog.close();
    } catch (failure) {
      const { title: reason, remarks } = failureInWords(failure);
      const lines = [reason, ...remarks.map(({ detail }) => inPlainWords(detail))];
      fill(
        byId("question-error"),
        element(
          "div",
          { className: "error" },
          lines.map((it) => element("p", {}, it)),
        ),
      );
    }
    acting = false;
  };
  dialog.showModal();
}

/** A label around a control. `read` gives its value, or undefined while it is empty or hidden. */
function field(label, control, convert) {
  const isEmpty = () => control.value === "" || control.disabled;
  const read = () => (isEmpty() ? undefined : convert(control.value));
  const enable = (on) => {
    control.disabled = !on;
    control.parentElement.hidden = !on;
  };
  return Object.assign(element("label", {}, element("span", {}, label), control), {
    read,
    enable,
  });
}

export const input = (label, properties, convert = String) =>
  field(label, element("input", { required: true, ...properties }), convert);

export const amount = (label, value = "", required = true) =>
  input(label, { type: "number", min: 0, step: "any", value, required }, Number);

export const moment = (label, clock, time, required = true) =>
  input(
    label,
    {
      ...(clock.dated ? { type: "datetime-local" } : { type: "number", step: "any" }),
      value: time === undefined ? "" : clock.toField(time),
      required,
    },
    clock.fromField,
  );

/** `options` are pairs of a text and any value. */
export function choice(label, options, chosen = 0) {
  const menu = element(
    "select",
    {},
    options.map(([text], index) => new Option(text, index)),
  );
  menu.selectedIndex = Math.max(0, chosen);
  return field(label, menu, (index) => options[index][1]);
}

export function tick(label, checked) {
  const control = element("input", { type: "checkbox", checked });
  return Object.assign(element("label", { className: "inline" }, control, label), {
    read: () => control.checked,
  });
}

export const inUnit = (label, { unit }) => (unit ? `${label} in ${unit.toLowerCase()}` : label);

export const row = (...fields) => element("div", { className: "fields" }, fields);

/** The machines and the crews of a request, as options. */
export const ownersIn = ({ machines = [], resources = [] }) => [
  ...machines.map(({ id }) => [id, { machine: id }]),
  ...resources.map(({ id }) => [id, { crew: id }]),
];

export const positionOf = (options, value) =>
  options.findIndex(([, it]) => JSON.stringify(it) === JSON.stringify(value));

/** The real time if it lies within the plan, and never before the time that the plan has reached. */
export function presentOf({ clock, now = 0, to }) {
  const real = clock.dated ? clock.present() : now;
  return real > now && real < to ? real : now;
}

// The button that asked may be gone by now.
dialog.onclose = () => document.activeElement.matches("body, dialog *") && byId("board").focus();
byId("question-no").onclick = () => dialog.close();
