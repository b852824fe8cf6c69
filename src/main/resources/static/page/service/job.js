// Runs a solve as a job, and follows it to its end.
import { call, get, post, Refusal } from "./api.js";

const ENDED = ["COMPLETED", "CANCELLED", "FAILED"];
const RETRY_MILLIS = 1000;
const MAX_RETRIES = 30;

export const submit = async (route, text, timeLimitSeconds) =>
  (await post(`${route}/jobs`, text, { timeLimitSeconds })).json();

export const cancel = (job) => call(`jobs/${job.id}/cancel`, { method: "POST" });

export const resultRoute = (job) => `${job.problem}/jobs/${job.id}/result`;

/** The best result, or null if the job ended before its first. */
export const resultOf = (job) => (job.status ? get(resultRoute(job)) : null);

/** Tells each change, and gives the ended job. Connects again if a replica or the network goes. */
export async function follow(job, onChange) {
  for (let retries = 0; retries < MAX_RETRIES; retries++) {
    try {
      for await (const change of events(job)) {
        if (ENDED.includes(change.state)) return change;
        retries = 0;
        onChange(change);
      }
    } catch (failure) {
      const lasting = failure.status >= 400 && failure.status < 500 && failure.status !== 429;
      if (lasting) throw failure;
    }
    await new Promise((resume) => setTimeout(resume, RETRY_MILLIS));
  }
  throw new Refusal(0, `The service no longer reports on job ${job.id}.`);
}

/** Reads server-sent events by hand, because EventSource cannot send the key. */
async function* events(job) {
  const accept = "text/event-stream, application/problem+json";
  const response = await call(`jobs/${job.id}/events`, { accept });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split("\n");
    unfinished = lines.pop();
    for (const line of lines) {
      if (line.startsWith("data:")) yield JSON.parse(line.slice("data:".length));
    }
  }
}
