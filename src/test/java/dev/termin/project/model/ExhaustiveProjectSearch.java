package dev.termin.project.model;

import java.util.Arrays;

/**
 * The optimum of a tiny project: the best serial schedule over all task lists, moment by moment.
 */
public final class ExhaustiveProjectSearch {
  private static final long UNPLACED = -1;

  private final Project project;
  private final long[] starts;
  private final long[][] used;
  private double best = Double.POSITIVE_INFINITY;

  private ExhaustiveProjectSearch(Project project) {
    this.project = project;
    starts = new long[project.tasks().size()];
    Arrays.fill(starts, UNPLACED);
    long horizon =
        project.tasks().stream()
                .mapToLong(task -> Math.max(task.release(), task.pin()) + task.duration())
                .sum()
            + project.downtime().stream().mapToLong(Downtime::to).max().orElse(0);
    used = new long[project.capacities().size()][(int) horizon + 1];
    for (Downtime downtime : project.downtime()) {
      long[] away = used[downtime.resource()];
      for (int moment = (int) downtime.from(); moment < downtime.to(); moment++) {
        away[moment] =
            Math.min(
                project.capacities().get(downtime.resource()), away[moment] + downtime.amount());
      }
    }
  }

  /** The least makespan; infinity if the project is infeasible. */
  public static double optimum(Project project) {
    ExhaustiveProjectSearch search = new ExhaustiveProjectSearch(project);
    search.extend(0, 0);
    return search.best;
  }

  private void extend(int placed, long makespan) {
    if (placed == starts.length) {
      best = Math.min(best, (double) makespan);
    }
    for (int index = 0; index < starts.length && makespan < best; index++) {
      Task task = project.tasks().get(index);
      long start = starts[index] == UNPLACED ? firstStart(index) : UNPLACED;
      if (start != UNPLACED && start + task.duration() <= task.deadline()) {
        starts[index] = start;
        book(task, start, 1);
        extend(placed + 1, Math.max(makespan, start + task.duration()));
        book(task, start, -1);
        starts[index] = UNPLACED;
      }
    }
  }

  private long firstStart(int index) {
    Task task = project.tasks().get(index);
    long start = Math.max(task.release(), task.pin());
    for (int before : project.precedences().predecessors(index)) {
      if (starts[before] == UNPLACED) {
        return UNPLACED;
      }
      start = Math.max(start, starts[before] + project.tasks().get(before).duration());
    }
    for (long moment = start; moment < start + task.duration(); moment++) {
      for (Task.Demand demand : task.demands()) {
        long capacity = project.capacities().get(demand.resource());
        if (demand.amount() > capacity) {
          return UNPLACED;
        }
        if (used[demand.resource()][(int) moment] + demand.amount() > capacity) {
          start = moment + 1;
        }
      }
    }
    return task.isPinned() && start != task.pin() ? UNPLACED : start;
  }

  private void book(Task task, long start, int sign) {
    for (Task.Demand demand : task.demands()) {
      for (long moment = start; moment < start + task.duration(); moment++) {
        used[demand.resource()][(int) moment] += sign * demand.amount();
      }
    }
  }
}
