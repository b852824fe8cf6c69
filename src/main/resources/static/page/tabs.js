// Switches between the board, the data and the JSON.
import { byId } from "./dom.js";

const TABS = ["board", "data", "json"];
const listeners = [];
let shown = "data";

export const currentTab = () => shown;
export const onTab = (listener) => listeners.push(listener);

export function showTab(name) {
  if (name === shown) return;
  shown = name;
  for (const tab of TABS) {
    byId(`${tab}-tab`).ariaCurrent = tab === name ? "page" : null;
    byId(`${tab}-view`).hidden = tab !== name;
  }
  // On the board they would crowd out the lists, and elsewhere they are what there is to read.
  byId("warnings").open = name !== "board";
  for (const listener of listeners) listener(name);
}

for (const tab of TABS) byId(`${tab}-tab`).onclick = () => showTab(tab);
