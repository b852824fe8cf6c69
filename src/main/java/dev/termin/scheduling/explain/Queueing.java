package dev.termin.scheduling.explain;

import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Setups;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Explains the working time in which a task is ready and does not start, going back from its start.
 * A gap that is too short for it counts toward what ends the gap.
 */
final class Queueing {
  /** What keeps the task from starting, back to a moment. */
  private record Obstacle(Wait.Cause cause, @Nullable String id, int behind, long since) {}

  private final Execution work;
  private final Model model;
  private final Supplier<List<Supply>> resources;
  private final int task;
  private final WaitTally tally;

  /**
   * On its machine: the last task to begin before the moment in question, and the one after that.
   */
  private int earlier;

  private int later = Execution.NOTHING;

  Queueing(Execution work, Supplier<List<Supply>> resources, int task, WaitTally tally) {
    this.work = work;
    this.resources = resources;
    this.task = task;
    this.tally = tally;
    model = work.model();
    earlier = work.previous(task);
  }

  void explain(long from, int looks) {
    long moment = Math.max(from, work.setupStart(task));
    tally.addWorking(
        task, Wait.Cause.SETUP, machineId(), Execution.NOTHING, moment, work.start(task));
    Obstacle last =
        new Obstacle(
            model.tasks().get(task).pausable() || work.openTime(task).hasNoBreaks()
                ? Wait.Cause.PLAN
                : Wait.Cause.NON_WORKING,
            null,
            Execution.NOTHING,
            moment);
    for (int left = looks; moment > from && left > 0; left--) {
      Obstacle found = before(moment);
      long since = Math.max(from, found.since);
      if (found.cause != Wait.Cause.PLAN && work.openTime(task).workBetween(since, moment) > 0) {
        addGap(moment, last);
        last = new Obstacle(found.cause, found.id, found.behind, since);
        add(last, since, moment);
      }
      moment = since;
    }
    if (moment > from) {
      add(last, from, last.since);
    } else {
      addGap(from, last);
    }
  }

  private void addGap(long from, Obstacle next) {
    boolean fits =
        work.openTime(task).workBetween(from, next.since) >= work.duration(task) + setupsInAGap();
    add(
        fits ? new Obstacle(Wait.Cause.PLAN, null, Execution.NOTHING, from) : next,
        from,
        next.since);
  }

  private long setupsInAGap() {
    if (!work.occupiesMachine(task) || later == Execution.NOTHING) {
      return 0;
    }
    Setups setups = model.machines().get(work.machine(task)).setups();
    int family = model.tasks().get(task).family();
    long into =
        earlier == Execution.NOTHING
            ? setups.first(family)
            : setups.between(model.tasks().get(earlier).family(), family);
    return into + setups.between(family, model.tasks().get(later).family()) - work.setup(later);
  }

  /** What is in the way just before a moment. The cause is the plan if nothing is. */
  private Obstacle before(long moment) {
    while (earlier != Execution.NOTHING && work.setupStart(earlier) >= moment) {
      later = earlier;
      earlier = work.previous(earlier);
    }
    long since = earlier == Execution.NOTHING ? Long.MIN_VALUE : work.end(earlier);
    if (since >= moment) {
      return new Obstacle(Wait.Cause.MACHINE, machineId(), earlier, work.setupStart(earlier));
    }
    for (Mode.Demand demand : work.mode(task).demands()) {
      Supply supply = resources.get().get(demand.resource());
      int step = supply.stepBefore(moment);
      since = Math.max(since, supply.since(step));
      if (supply.spare(step) < demand.amount()) {
        return new Obstacle(
            Wait.Cause.RESOURCE,
            model.resources().get(demand.resource()).id(),
            supply.giverAt(moment),
            since);
      }
    }
    return new Obstacle(Wait.Cause.PLAN, null, Execution.NOTHING, since);
  }

  private void add(Obstacle obstacle, long from, long to) {
    tally.addWorking(task, obstacle.cause, obstacle.id, obstacle.behind, from, to);
  }

  private @Nullable String machineId() {
    return work.occupiesMachine(task) ? model.machines().get(work.machine(task)).id() : null;
  }
}
