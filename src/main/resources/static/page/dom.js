// Builds elements. Text only ever becomes text nodes, so nothing here can turn an id into markup.

export const byId = (id) => document.getElementById(id);

/** An element with these properties and children. Children that are false or absent are left out. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child || child === 0));
  return made;
}

export const linkButton = (text, onclick) =>
  element("button", { type: "button", className: "link", onclick }, text);
