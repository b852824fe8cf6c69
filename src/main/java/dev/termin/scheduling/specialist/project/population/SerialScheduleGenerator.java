package dev.termin.scheduling.specialist.project.population;

import dev.termin.core.Budget;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import org.jspecify.annotations.Nullable;

/**
 * Turns task lists into schedules. For one thread.
 *
 * <p>A pass of the serial scheme starts each task of the list as early as the ones before it allow,
 * in O(n²) for a small project and in nearly linear time for a large one (see {@link
 * ResourceBookings}). Forward-backward improvement takes the tasks by their ends for a pass in
 * mirrored time, and then by their new starts for another pass forward, which never lengthens a
 * schedule that keeps its deadlines (Valls, Ballestín and Quintanilla, "Justification and RCPSP: a
 * technique that pays", 2005). The backward pass keeps the deadlines and the forward pass the
 * releases, so together they also move late tasks up the list.
 */
final class SerialScheduleGenerator {
  private static final int TASKS_BETWEEN_CHECKS = 1024;

  /** A backward pass so many times as long as the rival is not worth the forward pass. */
  private static final double HOPELESS = 1.03;

  private final SearchContext plan;
  private final TaskNetwork network;
  private final Budget budget;
  private final ResourceBookings bookings;
  private final TimeOrder timeOrder;

  /** The last pass: its list, and its starts and makespan in its own direction of time. */
  private final int[] list;

  private final long[] starts;
  private long makespan;

  private final long[] reserved;
  private final int[] reversed;
  private final long[] mirrored;

  /** A builder whose methods give null if the budget's time runs out during a long pass. */
  SerialScheduleGenerator(SearchContext plan, Budget budget) {
    this.plan = plan;
    this.budget = budget;
    network = plan.network();
    bookings = new ResourceBookings(network, plan.packed());
    timeOrder = new TimeOrder(network.size);
    list = new int[network.size];
    starts = new long[network.size];
    reserved = new long[network.size];
    reversed = new int[network.size];
    mirrored = new long[network.size];
  }

  /** The schedule of a list that has each task after its predecessors. */
  @Nullable Candidate build(int[] tasks) {
    System.arraycopy(tasks, 0, list, 0, list.length);
    return pass(plan.forward()) ? candidate(null) : null;
  }

  /** The schedule with its tasks taken in the order of the given starts, which is no worse. */
  @Nullable Candidate rebuild(long[] otherStarts) {
    timeOrder.sort(network.order, otherStarts, network.makespan(otherStarts), list);
    return pass(plan.forward()) ? candidate(null) : null;
  }

  /** Like {@link #build}, with one round of improvement; null if the rival is better. */
  @Nullable Candidate buildForward(int[] tasks, @Nullable Candidate rival) {
    System.arraycopy(tasks, 0, list, 0, list.length);
    if (!pass(plan.forward())) {
      return null;
    }
    turnAround(list);
    return backAndForth(rival);
  }

  /**
   * The schedule of a list that has each task after its successors, built back from the given end
   * and then forward; null if the rival is better.
   */
  @Nullable Candidate buildBackward(int[] tasks, long end, @Nullable Candidate rival) {
    System.arraycopy(tasks, 0, list, 0, list.length);
    makespan = end;
    return backAndForth(rival);
  }

  /** One round of forward-backward improvement. */
  @Nullable Candidate justify(Candidate schedule) {
    return buildBackward(schedule.byEnd(), schedule.makespan(), null);
  }

  private @Nullable Candidate backAndForth(@Nullable Candidate rival) {
    if (!pass(plan.backward())) {
      return null;
    }
    if (rival != null && rival.lateness() == 0 && makespan > HOPELESS * rival.makespan()) {
      return null;
    }
    turnAround(list);
    return pass(plan.forward()) ? candidate(rival) : null;
  }

  /** Until a task is placed, its entry in {@link #starts} says when it is ready. */
  private boolean pass(Direction direction) {
    direction.writeReleases(makespan, starts);
    bookings.clear();
    if (direction.forward) {
      bookings.bookDowntime();
    } else {
      bookings.bookDowntimeBackFrom(makespan);
    }
    for (int task : direction.closing) {
      reserved[task] = Long.MAX_VALUE;
    }
    for (int task : direction.fixed) {
      starts[task] = bookings.book(task, starts[task]);
      reserved[task] = starts[task];
    }
    long last = 0;
    for (int i = 0; i < list.length; i++) {
      int task = list[i];
      // A fixed task misses its reservation if a predecessor is late.
      if (direction.movable[task] || starts[task] > reserved[task]) {
        starts[task] = bookings.book(task, starts[task]);
      }
      long end = starts[task] + network.duration[task];
      for (int follower : direction.followers[task]) {
        starts[follower] = Math.max(starts[follower], end);
      }
      last = Math.max(last, end);
      if ((i + 1) % TASKS_BETWEEN_CHECKS == 0 && budget.isOutOfTime()) {
        return false;
      }
    }
    for (int task : direction.closing) {
      last = Math.max(last, bookings.holdToTheEnd(task) + network.duration[task]);
    }
    for (int task : direction.closing) {
      starts[task] = last - network.duration[task];
    }
    makespan = last;
    return true;
  }

  /** Lists the tasks of the last pass from the last to end to the first. */
  private void turnAround(int[] turned) {
    for (int i = 0; i < list.length; i++) {
      reversed[i] = list[list.length - 1 - i];
      mirrored[i] = makespan - starts[i] - network.duration[i];
    }
    timeOrder.sort(reversed, mirrored, makespan, turned);
  }

  private @Nullable Candidate candidate(@Nullable Candidate rival) {
    double lateness = 0;
    for (int task = 0; network.hasDeadlines && task < network.size; task++) {
      lateness += (double) Math.max(0, starts[task] - network.lastStart[task]);
    }
    if (rival != null && rival.isBetterThan(lateness, makespan)) {
      return null;
    }
    int[] byStart = new int[list.length];
    int[] byEnd = new int[list.length];
    timeOrder.sort(list, starts, makespan, byStart);
    turnAround(byEnd);
    return new Candidate(starts.clone(), byStart, byEnd, lateness, makespan);
  }
}
