package dev.termin.scheduling.specialist.project.population;

import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A project as a pass sees it that runs from its start, or in mirrored time from its end. */
final class Direction {
  /** For each task, those that the pass may place only after it. */
  final int[][] followers;

  /** The tasks that cannot move, which are booked before all others. */
  final int[] fixed;

  /** The tasks that must end with the schedule, longest first. */
  final int[] closing;

  /** Whether a task is neither fixed nor closing. */
  final boolean[] movable;

  final boolean forward;

  private final TaskNetwork network;

  private final int[] opening;

  /**
   * A direction in which the opening tasks start at 0. Only a {@link Window} has opening and
   * closing tasks.
   */
  Direction(TaskNetwork network, boolean forward, int[] opening, int[] closing) {
    this.network = network;
    this.forward = forward;
    this.opening = opening;
    this.closing =
        Arrays.stream(closing)
            .boxed()
            .sorted(Comparator.comparingLong(task -> -network.duration[task]))
            .mapToInt(Integer::intValue)
            .toArray();
    followers = new int[network.size][];
    Arrays.setAll(
        followers, forward ? network.precedences::successors : network.precedences::predecessors);
    movable = new boolean[network.size];
    Arrays.fill(movable, true);
    IntStream.concat(Arrays.stream(opening), Arrays.stream(closing))
        .forEach(task -> movable[task] = false);
    IntStream pinned =
        IntStream.range(0, network.hasDeadlines ? network.size : 0)
            .filter(task -> movable[task] && network.head[task] >= network.lastStart[task]);
    fixed = IntStream.concat(Arrays.stream(opening), pinned).toArray();
    Arrays.stream(fixed).forEach(task -> movable[task] = false);
  }

  /** Writes each task's first start. Mirrored time begins at the given makespan. */
  void writeReleases(long makespan, long[] releases) {
    if (forward) {
      System.arraycopy(network.head, 0, releases, 0, network.size);
    } else if (network.hasDeadlines) {
      for (int task = 0; task < network.size; task++) {
        long lastStart = Math.max(network.head[task], network.lastStart[task]);
        releases[task] = Math.max(0, makespan - lastStart - network.duration[task]);
      }
    } else {
      Arrays.fill(releases, 0);
    }
    for (int task : opening) {
      releases[task] = 0;
    }
  }
}
