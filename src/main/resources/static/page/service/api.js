// Calls the service. Paths are relative, so that the page also works under a proxy's prefix.
import { askForKey, currentKey } from "./key.js";

const MEDIA_TYPES = {
  json: "application/json",
  csv: "text/csv",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  svg: "image/svg+xml",
  xml: "application/vnd.ms-project+xml",
};

/** A call that failed. `status` is 0 if no answer came; `errors` are `{pointer, detail}`. */
export class Refusal extends Error {
  constructor(status, message, errors = []) {
    super(message);
    this.status = status;
    this.errors = errors;
  }
}

/** Gives the response of a route under /api/v1, asking for a key on a 401, or throws a Refusal. */
export async function call(route, { accept = MEDIA_TYPES.json, query = {}, ...options } = {}) {
  const url = new URL(`api/v1/${route}`, document.baseURI);
  for (const [name, value] of Object.entries(query)) {
    for (const each of [value ?? ""].flat()) if (each !== "") url.searchParams.append(name, each);
  }
  for (;;) {
    const headers = { Accept: accept };
    if (typeof options.body === "string") headers["Content-Type"] = MEDIA_TYPES.json;
    if (currentKey()) headers.Authorization = `Bearer ${currentKey()}`;
    const response = await fetch(url, { ...options, headers }).catch(() => {
      throw new Refusal(0, "The service cannot be reached.");
    });
    if (response.ok) return response;
    if (response.status !== 401) throw await refusalOf(response);
    if (!(await askForKey())) throw new Refusal(401, "The service needs an API key.");
  }
}

export const get = async (route) => (await call(route)).json();

export const post = (route, body, query) => call(route, { method: "POST", body, query });

/** Saves an answer as a file. A plain link could send neither the key nor Accept. */
export async function download(route, name, ending, options = {}) {
  const content = await (await call(route, { ...options, accept: MEDIA_TYPES[ending] })).blob();
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = `${name}.${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function refusalOf(response) {
  // A proxy's error page is not JSON.
  const problem = await response.json().catch(() => ({}));
  const message = problem.detail ?? `The service answered with status ${response.status}.`;
  return new Refusal(response.status, message, problem.errors);
}
