package dev.termin.scheduling.model;

import dev.termin.core.WorkingTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work: an operation of a shop, or a task of a project.
 *
 * @param modes at least one; if there are several, none on a machine takes 0
 * @param calendar it proceeds only while this, its machine and its resources work
 * @param family decides the setups before and after it; {@link Setups#NO_FAMILY} needs none
 * @param pausable it may stop over a break and resume, keeping the machine
 * @param target its own, or its order's if it is the last
 */
public record Task(
    String id,
    int order,
    List<Mode> modes,
    WorkingTime calendar,
    int family,
    boolean pausable,
    Limits limits,
    @Nullable Target target,
    @Nullable Plan plan) {

  public Task {
    modes = List.copyOf(modes);
  }

  /** The first mode, which in a model without choices is the only one. */
  public Mode first() {
    return modes.get(0);
  }

  /** The plan, if it must be kept. */
  public @Nullable Plan pin() {
    return plan != null && plan.pinned() ? plan : null;
  }

  public Task with(Limits newLimits, @Nullable Target newTarget, @Nullable Plan newPlan) {
    return new Task(id, order, modes, calendar, family, pausable, newLimits, newTarget, newPlan);
  }

  public Task with(List<Mode> newModes, WorkingTime newCalendar, boolean mayPause) {
    return new Task(id, order, newModes, newCalendar, family, mayPause, limits, target, plan);
  }
}
