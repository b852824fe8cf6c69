package dev.termin.scheduling.search.move;

import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.search.state.IncrementalSchedule;
import java.util.SplittableRandom;

/**
 * Ruin and recreate by order: the task's order is placed anew, ahead of a few that it competes
 * with. One task at a time could not overtake at several machines at once.
 */
final class OrderReinsertion extends Neighbourhood {
  /** Of a longer route, only so many tasks on each side are taken. */
  private static final int REACH = 8;

  private final GreedyInsertion insertion;

  OrderReinsertion(IncrementalSchedule schedule, SplittableRandom random) {
    super(schedule, random);
    insertion = new GreedyInsertion(schedule, random);
  }

  @Override
  boolean propose(int task) {
    insertion.begin();
    int rivals = few(3) - 1;
    int first = rivals > 0 ? rivalOf(task) : none;
    int second = rivals > 1 ? rivalOf(task) : none;
    lift(task, 0);
    lift(first, 1);
    lift(second, 2);
    insertion.placeAll(random.nextBoolean() ? instance.model.tasks().get(task).order() : -1);
    return true;
  }

  private int rivalOf(int task) {
    int rival = table.before(instance.machine[anyMode(task)], start[task] - 1);
    for (int passed = few(8); passed > 1; passed--) {
      rival = table.previous[rival];
    }
    return rival;
  }

  private void lift(int task, int priority) {
    if (task != none) {
      Order order = instance.model.orders().get(instance.model.tasks().get(task).order());
      int last = Math.min(order.last(), task + REACH);
      for (int member = Math.max(order.first(), task - REACH); member <= last; member++) {
        insertion.lift(member, priority);
      }
    }
  }
}
