// The buttons above the board, each of which shows only where it makes sense.

import { showRoute } from "./board/board.js";
import { askToPrint } from "./dialogs/print.js";
import { askForTask, askToReplan } from "./dialogs/replan.js";
import { askForQuote } from "./dialogs/rush.js";
import { askForDay, askForShifts, lacksShifts } from "./dialogs/shifts.js";
import { askForStop } from "./dialogs/stop.js";
import { byId } from "./dom.js";
import { keepTypedText } from "./input/editor.js";
import { whenRead } from "./input/file-reading.js";
import { complain } from "./panel/complaints.js";
import { GOALS, goalOf } from "./plan/goals.js";
import { isPlanning } from "./plan/plan.js";
import { acceptOffer, discardOffer, limitOf, save, solve, stop } from "./plan/planning.js";
import { selectedItem, selectedOwner, selectItem } from "./plan/selection.js";
import { amend, commit, current, history, onChange, redo, undo } from "./plan/store.js";
import { showTab } from "./tabs.js";

const goal = byId("goal");
const seconds = byId("seconds");

/** A button that is out of use keeps its place and the focus. */
function on(id, action) {
  byId(id).onclick = async () => {
    try {
      if (byId(id).ariaDisabled !== "true") await action();
    } catch (failure) {
      complain(failure);
    }
  };
}

function offer(id, shown, usable = true) {
  byId(id).hidden = !shown;
  byId(id).ariaDisabled = String(!usable);
}

function show(state, plan) {
  const { route, request, running, name } = state;
  const hasGoal = isPlanning(route);
  const hasRequest = hasGoal && request !== null;
  const idle = !running;
  const editable = Boolean(plan?.editable);
  const dated = hasRequest && Boolean(request.timeline) && !state.offer;
  const hasShifts = dated && Boolean(request.calendar ?? request.calendars?.length);
  byId("name").textContent = name;
  goal.parentElement.hidden = !hasGoal;
  goal.disabled = !hasRequest || !idle || Boolean(state.offer);
  if (hasRequest) goal.value = goalOf(request);
  seconds.placeholder = limitOf({ request });
  if (document.activeElement !== seconds) seconds.value = state.seconds ?? "";
  offer("solve", true, idle);
  byId("solve").classList.toggle("primary", !editable);
  offer("replan", editable, idle);
  offer("stop-machine", editable && Boolean(plan.isShop || request.resources?.length), idle);
  byId("stop-machine").textContent = plan?.isProject ? "Crew away…" : "Machine down…";
  offer("shifts", dated, idle);
  offer("extra-day", hasShifts, idle);
  offer("rush", editable && plan.isShop, idle);
  offer("add-task", editable && plan.isProject, idle);
  for (const id of ["print", "download", "other-files"]) offer(id, Boolean(plan));
  byId("other-files").querySelector("[value=xml]").hidden = !plan?.isProject;
  byId("no-shifts").hidden = !dated || hasShifts || !lacksShifts(request);
  for (const [id, label] of Object.entries(history())) {
    offer(id, true, idle && Boolean(label));
    byId(id).title = label ?? "";
  }
}

let last = current();

/** A new plan or quote brings the board up, and a quote its order. */
function bringUp(state, plan) {
  const isNew = state.job !== last.job || state.offer !== last.offer;
  if (plan && isNew && last.running && !state.running) {
    showTab("board");
    if (state.offer) {
      selectItem(plan.orders.get(state.offer.orders[0]).at(-1));
      showRoute();
    }
    if (document.activeElement === document.body || document.activeElement.closest("[hidden]"))
      byId("board").focus();
  }
  last = state;
}

onChange(show);
onChange(bringUp);
goal.append(...Object.entries(GOALS).map(([objective, words]) => new Option(words, objective)));
goal.onchange = () => {
  const { request, job } = current();
  // What the plan on screen proved was about the goal before.
  commit("Change the goal", {
    request: { ...request, objective: goal.value },
    text: undefined,
    job: job && { ...job, otherGoal: true },
  });
};
seconds.oninput = () =>
  amend({ seconds: seconds.valueAsNumber > 0 ? seconds.valueAsNumber : undefined });
on("solve", async () => {
  await whenRead();
  keepTypedText();
  // Solving nothing would only replace the reasons why a file was not read.
  if (current().request || current().text) await solve();
});
on("replan", askToReplan);
on("stop-machine", () => askForStop(selectedOwner() ?? { machine: selectedItem()?.machine }));
on("shifts", askForShifts);
on("set-shifts", askForShifts);
on("extra-day", askForDay);
on("rush", askForQuote);
on("add-task", askForTask);
on("print", () => askToPrint(selectedOwner()));
on("download", () => save("xlsx"));
on("stop", stop);
on("undo", undo);
on("redo", redo);
for (const [id, action] of Object.entries({ accept: acceptOffer, discard: discardOffer })) {
  on(id, () => {
    action();
    byId("board").focus();
  });
}
byId("other-files").onchange = ({ target }) => {
  save(target.value).catch(complain);
  target.value = "";
};
addEventListener("keydown", (event) => {
  if (document.querySelector("dialog[open]")) return;
  const typing = event.target.matches("input:not([type=checkbox]), textarea");
  const held = event.ctrlKey || event.metaKey;
  const key = event.key.toLowerCase();
  if (held && key === "enter") byId("solve").click();
  else if (held && key === "z" && !typing) byId(event.shiftKey ? "redo" : "undo").click();
  else if (key === "/" && !typing) byId("search").focus();
  else return;
  event.preventDefault();
});
