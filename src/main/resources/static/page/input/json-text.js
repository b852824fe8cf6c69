// Lays JSON out for reading, and finds the place of a JSON Pointer in JSON text.

const LINE_WIDTH = 110;
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[{}[\],:]|[^\s{}[\],:"]+/g;

/** JSON with each list or object on one line where it fits. */
export function layOut(value, indent = "", label = "") {
  if (value === null || typeof value !== "object") return label + JSON.stringify(value);
  const isList = Array.isArray(value);
  const [open, close] = isList ? "[]" : "{}";
  const inner = `${indent}  `;
  const parts = Object.entries(value).map(([key, item]) =>
    layOut(item, inner, isList ? "" : `${JSON.stringify(key)}: `),
  );
  const line = label + open + parts.join(", ") + close;
  if (!parts.length || indent.length + line.length <= LINE_WIDTH) return line;
  return `${label}${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** The value of JSON text, or undefined if it is broken. The service then says where. */
export function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * For each remark the `{start, end}` of its cause, or undefined. A field that is missing is found
 * at its `At` twin or else at its owner. One pass, which broken text does not upset.
 */
export function locate(text, remarks) {
  const candidates = remarks.map(({ pointer }) => standIns(pointer ?? ""));
  const spans = spansOf(text, new Set(candidates.flat()));
  return remarks.map(
    (remark, index) =>
      candidates[index].map((pointer) => spans.get(pointer)).find(Boolean) ??
      syntaxErrorIn(text, remark.detail),
  );
}

/** `/orders/2/due` as `orders › gate › due`: by ids where the request has them. */
export function placeInWords(request, pointer) {
  let owner = request;
  const steps = pointer.split("/").slice(1);
  return steps
    .map((step) => {
      const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
      const inList = Array.isArray(owner);
      owner = owner?.[key];
      if (!inList) return key;
      return typeof owner?.id === "string" ? owner.id : `no. ${Number(key) + 1}`;
    })
    .join(" › ");
}

function standIns(pointer) {
  const pointers = pointer ? [pointer, `${pointer}At`] : [];
  for (let end = pointer.lastIndexOf("/"); end > 0; end = pointer.lastIndexOf("/", end - 1)) {
    pointers.push(pointer.slice(0, end));
  }
  return pointers;
}

function spansOf(text, wanted) {
  const spans = new Map();
  const open = [];
  const keep = ({ pointer, start }, end) =>
    wanted.has(pointer) && spans.set(pointer, { start, end });
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const owner = open.at(-1);
    if (token === ":") continue;
    if (token === ",") {
      if (owner?.isList) owner.position++;
      else if (owner) owner.field = null;
    } else if (token === "}" || token === "]") {
      if (owner) keep(open.pop(), index + 1);
    } else if (owner && !owner.isList && !owner.field) {
      const name = String(parsed(token)).replaceAll("~", "~0").replaceAll("/", "~1");
      owner.field = { pointer: `${owner.pointer}/${name}`, start: index };
    } else {
      const pointer = owner ? `${owner.pointer}/${owner.position}` : "";
      const place = owner?.field ?? { pointer, start: index };
      if (token === "{" || token === "[")
        open.push({ ...place, isList: token === "[", position: 0 });
      else keep(place, index + token.length);
    }
  }
  return spans;
}

/** Broken JSON has no pointer: the message names the line, which is marked whole. */
function syntaxErrorIn(text, detail) {
  const line = Number(detail.match(/JSON.* at line (\d+), column \d+/)?.[1]);
  if (!line) return undefined;
  const lines = text.split("\n", line);
  const end = lines.join("\n").length;
  return { start: end - lines.at(-1).trimStart().length, end };
}
