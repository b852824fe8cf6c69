// What the planner has picked on the board: a piece of work, or a machine or crew.
import { keyOf } from "./plan.js";
import { currentPlan } from "./store.js";

const listeners = [];
let picked = {};

/** The listener is told whether the board should scroll to the selection. */
export const onSelect = (listener) => listeners.push(listener);

/** It stays selected through changes of the plan, as long as it is there. */
export const selectedItem = () => currentPlan()?.byKey.get(picked.key);

/** `{machine}`, `{crew}` or `{material}`. */
export const selectedOwner = () => picked.owner;

export const selectItem = (item, reveal = true) => select({ key: item && keyOf(item) }, reveal);

export const selectOwner = (owner, reveal = true) => select({ owner }, reveal);

function select(next, reveal) {
  picked = next;
  for (const listener of listeners) listener(reveal);
}
