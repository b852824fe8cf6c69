package dev.termin.scheduling.explain;

import dev.termin.scheduling.check.Execution;
import org.jspecify.annotations.Nullable;

/**
 * Time in which a task could not go on, for one cause.
 *
 * @param id of the machine, resource or material; for a link, of the other task's order
 * @param behind the last task that it waited for; {@link Execution#NOTHING} if none
 * @param duration elapsed ticks
 * @param working those of them in which the task could otherwise have proceeded
 */
public record Wait(
    int task, Cause cause, @Nullable String id, int behind, long duration, long working) {
  /** Why work waits. */
  public enum Cause {
    /** Its machine does other work, or has no gap that fits. */
    MACHINE,
    RESOURCE,
    MATERIAL,
    /** Its machine is set up for it. */
    SETUP,
    NON_WORKING,
    LINK,
    /** It could have run, but a release, a pin, the time now or the schedule's choice held it. */
    PLAN
  }

  /** Both together, behind what this one is behind if anything. */
  Wait plus(Wait other) {
    return new Wait(
        task,
        cause,
        id,
        behind == Execution.NOTHING ? other.behind : behind,
        duration + other.duration,
        working + other.working);
  }
}
