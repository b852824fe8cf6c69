// The API key: kept for this tab alone, and asked for when the service wants one.
import { byId } from "../dom.js";

const STORED = "termin.key";
const dialog = byId("key-dialog");
let question = null;

export const currentKey = () => sessionStorage.getItem(STORED);

/** Resolves to whether a key was given. Calls that are refused together share one dialog. */
export function askForKey() {
  question ??= new Promise((resolve) => {
    byId("key-refused").hidden = !currentKey();
    dialog.returnValue = "";
    dialog.onclose = () => {
      keep(dialog.returnValue ? byId("key").value.trim() : null);
      byId("key").value = "";
      question = null;
      resolve(Boolean(currentKey()));
    };
    dialog.showModal();
  });
  return question;
}

function keep(key) {
  if (key) sessionStorage.setItem(STORED, key);
  else sessionStorage.removeItem(STORED);
  byId("forget-key").hidden = !key;
}

byId("key-cancel").onclick = () => dialog.close();
byId("forget-key").onclick = () => keep(null);
keep(currentKey());
