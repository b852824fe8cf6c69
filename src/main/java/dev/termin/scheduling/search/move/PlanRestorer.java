package dev.termin.scheduling.search.move;

import dev.termin.core.IntList;
import dev.termin.scheduling.search.state.IncrementalSchedule;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import java.util.SplittableRandom;

/**
 * An ejection chain toward today's plan. A moved task returns to its planned place. What is in its
 * way returns too, or finds a gap.
 */
final class PlanRestorer extends Neighbourhood {
  private static final int MAX_RESTORED = 200;

  private final GreedyInsertion insertion;
  private final IntList returning = new IntList();
  private final boolean[] hasReturned;
  private double shareThatReturns;
  private int limit;

  PlanRestorer(IncrementalSchedule schedule, SplittableRandom random) {
    super(schedule, random);
    insertion = new GreedyInsertion(schedule, random);
    hasReturned = new boolean[none + 1];
  }

  @Override
  boolean propose(int task) {
    if (schedule.score.moved.isEmpty()) {
      return false;
    }
    int first = schedule.score.moved.draw(random);
    if (!schedule.canLift(first)) {
      return false;
    }
    insertion.begin();
    shareThatReturns = random.nextInt(4) / 3.0;
    limit = Math.min(MAX_RESTORED, 2 << few(8));
    boolean ejectsSuccessors = random.nextBoolean();
    schedule.lift(first);
    returning.add(first);
    for (int i = 0; i < returning.size(); i++) {
      restore(returning.get(i), ejectsSuccessors);
    }
    while (!returning.isEmpty()) {
      hasReturned[returning.removeLast()] = false;
    }
    insertion.placeAll(-1);
    return true;
  }

  private void restore(int task, boolean ejectsSuccessors) {
    int mode = instance.plannedMode[task];
    int machine = instance.machine[mode];
    long planned = instance.plannedStart[task];
    long finish = instance.end(mode, planned);
    int before = table.before(machine, planned);
    while (instance.startAfter(mode, 0, before, end[before]) > planned && eject(before)) {
      before = table.before(machine, planned);
    }
    int after = table.nextOn(machine, before);
    while (after != none
        && instance.endBefore(mode, after, start[after]) < finish
        && eject(after)) {
      after = table.nextOn(machine, before);
    }
    schedule.place(mode, before, planned, planned);
    hasReturned[task] = true;
    ejectIf(end[instance.routeBefore[task]] > planned, instance.routeBefore[task]);
    for (PrecedenceNetwork.Arc arc : instance.arcsInto[task]) {
      ejectIf(end[arc.before()] + arc.lag() > planned, arc.before());
    }
    if (ejectsSuccessors) {
      ejectIf(start[instance.routeAfter[task]] < finish, instance.routeAfter[task]);
      for (PrecedenceNetwork.Arc arc : instance.arcsFrom[task]) {
        ejectIf(start[arc.after()] < finish + arc.lag(), arc.after());
      }
    }
  }

  private void ejectIf(boolean clashes, int task) {
    if (clashes) {
      eject(task);
    }
  }

  private boolean eject(int task) {
    if (!schedule.canLift(task) || hasReturned[task]) {
      return false;
    }
    boolean returns =
        returning.size() < limit
            && instance.isMoved(table.mode[task], start[task])
            && schedule.stage.windows.allowPlanOf(task)
            && random.nextDouble() < shareThatReturns;
    schedule.lift(task);
    if (returns) {
      returning.add(task);
    } else {
      insertion.add(task, (double) start[task]);
    }
    return true;
  }
}
