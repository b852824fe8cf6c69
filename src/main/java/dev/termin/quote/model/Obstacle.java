package dev.termin.quote.model;

import dev.termin.jobshop.model.Constraint;

/** One member of a quote's conflict. */
public sealed interface Obstacle {
  /** A demand that the shop or the enquiry makes. */
  record Demand(Constraint constraint) implements Obstacle {}

  /** The work that is planned on a machine must stay. */
  record PlannedWork(int machine) implements Obstacle {}

  /** An order must not end after {@link Quote#lastEnd}. */
  record PromisedOrder(int order) implements Obstacle {}
}
