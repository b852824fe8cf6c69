// Keeps the work in this browser. A large plan outgrows localStorage, so it goes into IndexedDB.
import { byId } from "../dom.js";

const STORE = "work";

/** A change of the state's form takes a new key, and code that reads the old one. */
const KEY = "state-1";

const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

let database;

async function store(mode) {
  if (!database) {
    const opening = indexedDB.open(`termin ${new URL(".", document.baseURI).pathname}`);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    database = settled(opening);
  }
  return (await database).transaction(STORE, mode).objectStore(STORE);
}

export const recall = () =>
  store("readonly")
    .then((it) => settled(it.get(KEY)))
    .catch(() => undefined);

export async function remember(state) {
  try {
    const work = await store("readwrite");
    const written = settled(work.put(state, KEY));
    // Without this, a reload right after a change would abort the write.
    work.transaction.commit();
    await written;
    byId("unsaved").hidden = true;
  } catch {
    byId("unsaved").hidden = false;
  }
}
