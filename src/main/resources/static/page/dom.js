// Builds elements. Text only ever becomes text nodes, so nothing here can turn an id into markup.

const SVG = "http://www.w3.org/2000/svg";

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat().filter((child) => child || child === 0);

/** An element with these properties and children. Children that are false or absent are left out. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...present(children));
  return made;
}

export function drawing(tag, attributes, ...children) {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...present(children));
  return made;
}

export const fill = (owner, ...children) => owner.replaceChildren(...present(children));

export const button = (text, onclick, className = "") =>
  element("button", { type: "button", className, onclick }, text);

export const linkButton = (text, onclick) => button(text, onclick, "link");

export const quiet = (...text) => element("p", { className: "quiet" }, ...text);

/** A screen reader repeats a live region whenever it is written to. */
export function setText(owner, text) {
  if (owner.textContent !== text) owner.textContent = text;
}

/** `columns` gives each heading its cell of a row. Columns that are empty throughout are left out. */
export function table(title, rows, columns) {
  const filled = Object.entries(columns).filter(([, cell]) => rows.some((row) => cell(row)));
  const head = filled.map(([name]) => element("th", { scope: "col" }, name));
  const line = (row) =>
    element(
      "tr",
      {},
      filled.map(([, cell]) => element("td", {}, cell(row))),
    );
  return element(
    "table",
    { ariaLabel: title },
    element("thead", {}, element("tr", {}, head)),
    element("tbody", {}, rows.map(line)),
  );
}

/** Redraws a box, and gives the focus to the control that then has the place of the one that had it. */
export function keepingFocus(box, redraw) {
  const controls = () => [...box.querySelectorAll("button, select, input")];
  const position = controls().indexOf(document.activeElement);
  redraw();
  if (position >= 0) (controls()[position] ?? controls()[0])?.focus();
}
