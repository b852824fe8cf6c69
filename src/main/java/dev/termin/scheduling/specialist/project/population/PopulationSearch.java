package dev.termin.scheduling.specialist.project.population;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;

/**
 * Searches for short schedules of a project of any width, and proves nothing.
 *
 * <p>It breeds task lists, which a {@link SerialScheduleGenerator} turns into schedules: those of
 * the whole project in an {@link Evolution}, or those of one stretch of time after the other in a
 * {@link Decomposition} if the project is large. Until the deadlines are kept, the less late
 * schedule counts as the better. A step of the budget is one list tried.
 */
public final class PopulationSearch {
  private static final int MAX_TASKS_TO_EVOLVE = 250;

  /** In a shop, the sequences at one time depend too much on those at others for windows to pay. */
  private static final int MAX_OPERATIONS_TO_EVOLVE = 600;

  private final SearchContext plan;
  private final Incumbent<long[]> incumbent;
  private final Budget budget;
  private final BestSchedule best;
  private final BiFunction<SerialScheduleGenerator, SplittableRandom, Improver> improvers;

  /** A search that paces itself by the whole budget. Each task of the network must fit. */
  public PopulationSearch(TaskNetwork network, Incumbent<long[]> incumbent, Budget wholeBudget) {
    this.incumbent = incumbent;
    budget = wholeBudget;
    plan = SearchContext.of(network);
    best = new BestSchedule(incumbent);
    improvers =
        network.size <= (isShop(network) ? MAX_OPERATIONS_TO_EVOLVE : MAX_TASKS_TO_EVOLVE)
            ? new Evolution(plan, best, budget)::improver
            : new Decomposition(plan, best, budget)::improver;
  }

  /**
   * Offers a schedule by a priority rule, in a few passes. There may be none yet if deadlines are
   * tight, or if the time runs out in a project of thousands of tasks.
   */
  public void findFirstSchedule() {
    SerialScheduleGenerator builder = new SerialScheduleGenerator(plan, budget);
    PriorityLists lists = new PriorityLists(plan.network());
    Candidate first = builder.build(lists.endingAt(lists.criticalPath()));
    best.offer(first);
    if (first != null && first.lateness() > 0) {
      // With the end so far away, the deadlines alone decide what is urgent.
      best.offer(builder.build(lists.endingAt(plan.network().horizon)));
    }
    Candidate better = best.get();
    if (better != null && !incumbent.isClosed()) {
      best.offer(builder.justify(better));
    }
  }

  /** The part of the search for the thread with this number. */
  public Worker worker(int number) {
    return new Worker(new SplittableRandom(budget.seedOf(number)));
  }

  /** One thread's part of the search. It never waits for another. */
  public final class Worker {
    private final SerialScheduleGenerator builder;
    private final Improver improver;

    private Worker(SplittableRandom random) {
      builder = new SerialScheduleGenerator(plan, budget);
      improver = improvers.apply(builder, random);
    }

    /** Searches until the turn is over or the incumbent is closed. */
    public void advance(Budget turn) {
      int tried = 0;
      while (turn.spend(tried) && !incumbent.isClosed()) {
        long[] starts = best.foundElsewhere();
        Candidate adopted = starts == null ? null : builder.rebuild(starts);
        if (adopted != null) {
          best.offer(adopted);
          improver.adopt(adopted);
        }
        tried = improver.step();
      }
    }
  }

  private static boolean isShop(TaskNetwork network) {
    return 2 * Arrays.stream(network.capacity).filter(capacity -> capacity == 1).count()
        > network.capacity.length;
  }
}
