package dev.termin.scheduling.specialist.project.population;

import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.SplittableRandom;

/** Task lists by the latest start rule: the sooner a task must start, the sooner it is listed. */
final class PriorityLists {
  private final TaskNetwork network;
  private final long criticalPath;

  PriorityLists(TaskNetwork network) {
    this.network = network;
    long longest = 0;
    for (int task = 0; task < network.size; task++) {
      longest = Math.max(longest, network.head[task] + network.tail[task]);
    }
    criticalPath = longest;
  }

  long criticalPath() {
    return criticalPath;
  }

  /** The list for a project that is to end at the given time. */
  int[] endingAt(long end) {
    return list(end, 0, new SplittableRandom(0));
  }

  /** The list for a random end, with each latest start put off at random. */
  int[] sample(SplittableRandom random) {
    long end = random.nextLong(criticalPath, Math.max(criticalPath, network.horizon) + 1);
    return list(end, random.nextLong(criticalPath + 1), random);
  }

  private int[] list(long end, long noise, SplittableRandom random) {
    long[] times = new long[network.size];
    for (int task : network.order) {
      long lastStart = Math.min(network.lastStart[task], end - network.tail[task]);
      times[task] = Math.max(network.head[task], lastStart) + random.nextLong(noise + 1);
    }
    return inOrderOf(times);
  }

  /** Lists the tasks by the times, after putting each off to those of its predecessors. */
  private int[] inOrderOf(long[] times) {
    long latest = 0;
    for (int task : network.order) {
      for (int before : network.precedences.predecessors(task)) {
        times[task] = Math.max(times[task], times[before]);
      }
      latest = Math.max(latest, times[task]);
    }
    int[] list = new int[network.size];
    new TimeOrder(network.size).sort(network.order, times, latest, list);
    return list;
  }
}
