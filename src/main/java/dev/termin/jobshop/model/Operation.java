package dev.termin.jobshop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of an order. With a duration of 0 it needs no time on its machine, and no working time.
 *
 * @param alternatives at least one, each on another machine; if there are several, none takes 0
 * @param family decides the setups before and after it; {@link Setups#NO_FAMILY} needs none
 * @param pausable it may stop over a break and resume, keeping the machine
 * @param target its own, or its order's if it is the last
 */
public record Operation(
    String id,
    int order,
    List<Alternative> alternatives,
    int family,
    boolean pausable,
    Limits limits,
    @Nullable Target target,
    @Nullable Plan plan) {
  public Operation {
    alternatives = List.copyOf(alternatives);
  }

  /** An operation with one machine, no family and no plan. */
  public Operation(
      String id, int order, int machine, long duration, Limits limits, @Nullable Target target) {
    this(
        id,
        order,
        List.of(new Alternative(machine, duration)),
        Setups.NO_FAMILY,
        true,
        limits,
        target,
        null);
  }

  /** The first alternative, which in a shop without choices is the only one. */
  public Alternative first() {
    return alternatives.get(0);
  }

  /** The plan, if it must be kept. */
  public @Nullable Plan pin() {
    return plan != null && plan.pinned() ? plan : null;
  }

  public Operation with(Limits newLimits, @Nullable Target newTarget, @Nullable Plan newPlan) {
    return new Operation(id, order, alternatives, family, pausable, newLimits, newTarget, newPlan);
  }
}
