// The problems, their examples and their file parameters, read from the OpenAPI document.
import { inWords } from "../words.js";

/** In the order of the menu. A problem that is not listed comes last, under its route. */
const TITLES = new Map([
  ["job-shop", "Job shop"],
  ["quotes", "Quote"],
  ["projects", "Project"],
  ["due-dates/common", "Common due date"],
  ["due-dates/on-time", "Due dates: on time"],
  ["due-dates/max-tardiness", "Due dates: least delay"],
  ["due-dates/total-work", "Due dates: by work"],
  ["due-dates/max-deviation", "Due dates: by formula"],
]);

/** They steer the search, and say nothing about a file. */
const OPTIONS = ["timeLimitSeconds", "method", "threads", "seed", "workLimit", "callbackUrl"];

export async function loadProblems() {
  const response = await fetch("v3/api-docs");
  if (!response.ok) throw new Error("The service's description, with the examples, did not load.");
  const api = await response.json();
  const served = Object.keys(api.paths).flatMap(
    (path) => path.match(/^\/api\/v1\/(.+)\/solve$/)?.[1] ?? [],
  );
  return [...new Set([...TITLES.keys(), ...served])]
    .filter((route) => served.includes(route))
    .map((route) => describe(api, route));
}

function describe(api, route) {
  const path = (verb) => api.paths[`/api/v1/${route}/${verb}`];
  const content = path("solve").post.requestBody.content;
  const examples = (type) => Object.entries(content[type]?.examples ?? {});
  return {
    route,
    title: TITLES.get(route) ?? route,
    question: api.tags.find((tag) => tag.name === route)?.description ?? "",

    hasTemplate: Boolean(path("template")),
    fileParameters: path("convert").post.parameters.filter(
      (parameter) => parameter.in === "query" && !OPTIONS.includes(parameter.name),
    ),
    examples: [
      ...examples("application/json").map(([id, { value }]) => {
        const name = id.replace(/^\d+-/, "");
        return { name, title: inWords(name), request: value };
      }),
      ...examples("text/csv").map(([name, { value }]) => ({
        name,
        title: `Table: ${name}`,
        file: `${name}.csv`,
        text: value,
      })),
      ...examples("text/plain").map(([name, { value }]) => ({
        name,
        title: `Benchmark: ${name}`,
        file: `${name}.txt`,
        text: value,
      })),
    ],
  };
}
