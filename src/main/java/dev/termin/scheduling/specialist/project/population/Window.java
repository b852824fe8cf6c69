package dev.termin.scheduling.specialist.project.population;

import dev.termin.core.Budget;
import dev.termin.core.IntList;
import dev.termin.core.PrecedenceGraph;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.specialist.project.network.Activity;
import dev.termin.scheduling.specialist.project.network.Outages;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a schedule does between two moments, as a small project of its own. A task that crosses the
 * first moment is cut there and must open the small project, and one that crosses the second must
 * close it. So if the window gets shorter, all that follows can move up by as much, unless a
 * downtime or a release holds it.
 */
final class Window {
  private final TaskNetwork whole;
  private final long[] wholeStarts;
  private final long from;
  private final long to;
  private final int[] tasks;
  private final SearchContext plan;

  /** The window of those tasks that start in it, or are running when it begins. */
  Window(TaskNetwork whole, long[] wholeStarts, long from, long to, int[] present) {
    this.whole = whole;
    this.wholeStarts = wholeStarts;
    this.from = from;
    this.to = to;
    tasks = Arrays.stream(present).filter(task -> !spans(task)).sorted().toArray();
    PrecedenceGraph.Builder precedences = PrecedenceGraph.builder(tasks.length);
    List<Activity> pieces = new ArrayList<>();
    IntList opening = new IntList();
    IntList closing = new IntList();
    for (int piece = 0; piece < tasks.length; piece++) {
      int task = tasks[piece];
      pieces.add(pieceOf(task));
      if (wholeStarts[task] < from) {
        opening.add(piece);
      } else if (end(task) > to) {
        closing.add(piece);
      }
      for (int before : whole.precedences.predecessors(task)) {
        int other = Arrays.binarySearch(tasks, before);
        if (other >= 0) {
          precedences.add(other, piece);
        }
      }
    }
    TaskNetwork network =
        new TaskNetwork(
            capacitiesLeft(present),
            pieces,
            precedences.build(),
            Outages.between(whole.outages.all, from, to));
    plan = SearchContext.of(network, opening.toArray(), closing.toArray());
  }

  /** The best schedule of the window that a population finds with so many children. */
  @Nullable Candidate search(int children, SplittableRandom random, Budget budget) {
    if (tasks.length == 0) {
      return null;
    }
    SerialScheduleGenerator builder = new SerialScheduleGenerator(plan, budget);
    Candidate present =
        builder.rebuild(
            Arrays.stream(tasks)
                .mapToLong(task -> Math.max(0, wholeStarts[task] - from))
                .toArray());
    if (present == null) {
      return null;
    }
    Population population = new Population(children);
    population.add(present, 0);
    Breeder breeder = new Breeder(plan, builder, random);
    for (int i = 0; i < children && (i % 16 != 0 || !budget.isOutOfTime()); i++) {
      Candidate child = breeder.breed(population);
      if (child != null) {
        population.add(child, (double) i / children);
      }
    }
    return population.members()[0];
  }

  /** The task of the whole project that each task of the window is a piece of. */
  int[] tasks() {
    return tasks;
  }

  private Activity pieceOf(int task) {
    long duration = Math.min(to, end(task)) - Math.max(from, wholeStarts[task]);
    List<Mode.Demand> demands =
        IntStream.range(0, whole.resources[task].length)
            .mapToObj(i -> new Mode.Demand(whole.resources[task][i], whole.amounts[task][i]))
            .toList();
    boolean limited = whole.hasDeadlines && wholeStarts[task] >= from && whole.lastStart[task] < to;
    long deadline = limited ? whole.lastStart[task] + duration - from : Limits.NO_DEADLINE;
    return new Activity(duration, demands, Math.max(0, whole.head[task] - from), deadline);
  }

  private long[] capacitiesLeft(int[] present) {
    long[] left = whole.capacity.clone();
    for (int task : present) {
      for (int i = 0; spans(task) && i < whole.resources[task].length; i++) {
        left[whole.resources[task][i]] -= whole.amounts[task][i];
      }
    }
    return left;
  }

  private boolean spans(int task) {
    return wholeStarts[task] < from && end(task) > to;
  }

  private long end(int task) {
    return wholeStarts[task] + whole.duration[task];
  }
}
