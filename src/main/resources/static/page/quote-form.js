// The form for a new order, and the quote request that sets it against the plan on screen.
import { byId, linkButton } from "./dom.js";
import { listRemarks } from "./remarks.js";

const form = byId("quote-form");
const steps = byId("steps");
let plan = null;

/** Offers quotes against a solved job shop, `{request, result}`, or with null none. */
export function offerQuotes(solved) {
  plan = solved;
  byId("quote").hidden = !plan;
  showQuoteRemarks();
  if (!plan) return;
  const taken = new Set(plan.request.orders.map((order) => order.id));
  let id = "enquiry";
  for (let attempt = 2; taken.has(id); attempt++) id = `enquiry ${attempt}`;
  byId("enquiry-id").value = id;
  steps.replaceChildren();
  addStep();
}

export function quoteRequest() {
  const { options, warnings, ...shop } = plan.request;
  // A result has one row for each operation, in the request's order.
  const rows = plan.result.schedule.values();
  const planned = ({ plannedStartAt, ...operation }) => {
    const row = rows.next().value;
    return {
      ...operation,
      plannedStart: row.start,
      plannedMachine: row.machine,
      plannedUnit: row.unit,
      plannedAlternative: row.alternative,
    };
  };
  shop.orders = shop.orders.map((order) => ({
    ...order,
    operations: order.operations.map(planned),
  }));
  const operations = [...steps.children].map((step) => ({
    machine: field(step, "machine").value,
    duration: field(step, "duration").valueAsNumber,
    family: field(step, "family").value || undefined,
  }));
  const enquiry = { id: byId("enquiry-id").value, operations };
  return { shop, enquiry, mode: byId("quote-mode").value };
}

/** Lists groups of remarks in the form, and flags the fields that errors point at. */
export function showQuoteRemarks(...groups) {
  for (const control of form.elements) control.ariaInvalid = null;
  for (const group of groups.filter((each) => each.tone === "error")) {
    for (const remark of group.remarks) controlAt(remark)?.setAttribute("aria-invalid", true);
  }
  listRemarks(byId("quote-remarks"), groups, (remark) => {
    const control = controlAt(remark);
    return control && linkButton("Go to the field", () => control.focus());
  });
}

function controlAt({ pointer = "" }) {
  if (pointer === "/enquiry/id") return byId("enquiry-id");
  const [, position, name] = pointer.match(/^\/enquiry\/operations\/(\d+)\/?(\w*)/) ?? [];
  const step = steps.children[position];
  return step && (field(step, name) ?? field(step, "machine"));
}

const field = (step, name) => step.querySelector(`[name="${name}"]`);

function addStep() {
  const step = byId("step").content.firstElementChild.cloneNode(true);
  const { machines, timeline } = plan.request;
  const machine = field(step, "machine");
  const family = field(step, "family");
  for (const { id } of machines) machine.add(new Option(id, id));
  machine.selectedIndex = steps.children.length % machines.length;
  machine.onchange = () => {
    const setups = machines[machine.selectedIndex].setups ?? [];
    const families = [...new Set(setups.flatMap((setup) => [setup.from, setup.to]))];
    family.replaceChildren(new Option("None", ""), ...families.map((id) => new Option(id, id)));
    family.disabled = !families.length;
  };
  machine.onchange();
  family.parentElement.hidden = !machines.some(({ setups }) => setups?.length);
  if (timeline) step.querySelector("span").append(` in ${timeline.unit.toLowerCase()}`);
  step.querySelector("button").onclick = () => {
    step.remove();
    byId("add-step").focus();
  };
  steps.append(step);
  return machine;
}

byId("add-step").onclick = () => addStep().focus();
