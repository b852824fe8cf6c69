// Shows a running job: the time used, and the objective and the bound as they close in.
import { byId } from "./dom.js";
import { searchFacts, showFacts, showVerdict } from "./summary.js";
import { number } from "./words.js";

const TICK_MILLIS = 250;
const bar = byId("progress");
const figure = byId("closing");

/** Gives `update(job)` for each change, and `end(job)`. */
export function startProgress(route, request, limitSeconds) {
  const history = [];
  let startedAt = null;
  const elapsed = () => (startedAt === null ? 0 : (performance.now() - startedAt) / 1000);
  const record = (job) => {
    if (job?.objective !== undefined) history.push({ ...job, seconds: elapsed() });
  };
  let latest = {};
  const draw = () => {
    if (startedAt !== null) bar.value = elapsed() / limitSeconds;
    const time = ["Searched", `${Math.floor(elapsed())} of ${number(limitSeconds)} s`];
    showFacts([...searchFacts(route, request, latest), time]);
    plot(history, elapsed());
  };
  const ticker = setInterval(draw, TICK_MILLIS);
  bar.removeAttribute("value");
  bar.hidden = false;
  showVerdict("Waiting for a free solver…");
  draw();
  return {
    update(job) {
      if (job.state === "RUNNING") {
        startedAt ??= performance.now();
        showVerdict("Searching…", "It ends when the best schedule found meets the proved bound.");
      }
      latest = job;
      record(job);
      draw();
    },
    end(job) {
      clearInterval(ticker);
      bar.hidden = true;
      record(job);
      // A search that was over at once has no course to show.
      plot(history.length > 2 ? history : [], elapsed() * 1.05);
    },
  };
}

function plot(history, seconds) {
  figure.hidden = !history.length;
  if (figure.hidden) return;
  const { width, height } = figure.querySelector("svg").viewBox.baseVal;
  const values = history.flatMap((job) => [job.objective, job.lowerBound ?? job.objective]);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const x = (time) => (width * (time - history[0].seconds)) / (seconds - history[0].seconds || 1);
  const y = (value) => 2 + ((height - 4) * (high - value)) / (high - low || 1);
  const steps = (field) =>
    history.flatMap((job, index) => {
      const times = [job.seconds, history[index + 1]?.seconds ?? seconds];
      return job[field] === undefined ? [] : times.map((time) => `${x(time)},${y(job[field])}`);
    });
  const trace = (name, points) =>
    figure
      .querySelector(`path.${name}`)
      .setAttribute("d", points.length ? `M${points.join("L")}` : "");
  trace("best", steps("objective"));
  trace("bound", steps("lowerBound"));
  trace("between", [...steps("objective"), ...steps("lowerBound").reverse()]);
}
