package dev.termin.quote.enquiry;

import dev.termin.scheduling.model.Constraint;

/** One member of a quote's conflict. */
public sealed interface Blocker {
  /** A constraint of the shop or of the enquiry. */
  record Demand(Constraint constraint) implements Blocker {}

  /** The work that is planned on a machine must stay. */
  record PlannedWork(int machine) implements Blocker {}

  /** One planned task must stay. */
  record PlannedTask(int task) implements Blocker {}

  /** An order must not end after {@link Enquiry#lastEnd}. */
  record PromisedOrder(int order) implements Blocker {}
}
