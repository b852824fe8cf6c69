package dev.termin.scheduling.specialist.project.bounds;

import dev.termin.scheduling.specialist.project.network.Outage;
import dev.termin.scheduling.specialist.project.network.Outages;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;

/** The tasks that need one resource, and at the same index how much. */
final class ResourceUsers {
  final long capacity;
  final int[] tasks;
  final long[] amounts;
  final Outage[] downtime;
  private final long[] duration;

  private ResourceUsers(
      long capacity, int[] tasks, long[] amounts, Outage[] downtime, long[] duration) {
    this.capacity = capacity;
    this.tasks = tasks;
    this.amounts = amounts;
    this.downtime = downtime;
    this.duration = duration;
  }

  /** One for each resource that cannot always serve all its users at once. */
  static List<ResourceUsers> ofScarceResources(TaskNetwork network) {
    int[] count = new int[network.capacity.length];
    Arrays.stream(network.resources).flatMapToInt(Arrays::stream).forEach(used -> count[used]++);
    List<ResourceUsers> all = new ArrayList<>();
    for (int resource = 0; resource < count.length; resource++) {
      int users = count[resource];
      all.add(
          new ResourceUsers(
              network.capacity[resource],
              new int[users],
              new long[users],
              network.outages.byResource[resource],
              network.duration));
    }
    for (int task = 0; task < network.size; task++) {
      for (int i = 0; i < network.resources[task].length; i++) {
        int resource = network.resources[task][i];
        int place = --count[resource];
        all.get(resource).tasks[place] = task;
        all.get(resource).amounts[place] = network.amounts[task][i];
      }
    }
    all.removeIf(
        users ->
            users.downtime.length == 0 && Arrays.stream(users.amounts).sum() <= users.capacity);
    return all;
  }

  /**
   * Whether the downtime leaves too little for the tasks to end by then, if each starts no sooner
   * than its head and is followed by its rest. The downtime before the end counts as work that
   * cannot move.
   */
  boolean lacksTimeBefore(long end, long[] head, long[] rest) {
    if (downtime.length == 0) {
      return false;
    }
    List<Outage> spans = Outages.between(downtime, 0, end);
    int size = tasks.length + spans.size();
    long[] heads = new long[size];
    long[] rests = new long[size];
    double[] work = new double[size];
    for (int i = 0; i < tasks.length; i++) {
      heads[i] = head[tasks[i]];
      rests[i] = rest[tasks[i]];
      work[i] = (double) amounts[i] / (double) capacity * (double) duration[tasks[i]];
    }
    for (int i = tasks.length; i < size; i++) {
      Outage span = spans.get(i - tasks.length);
      heads[i] = span.from();
      rests[i] = end - span.to();
      work[i] = (double) span.amount() / (double) capacity * (double) (span.to() - span.from());
    }
    return new Workload(IntStream.range(0, size).toArray(), work).bound(heads, rests) > end;
  }

  /** The work in which each task takes the share of the capacity that it really needs. */
  Workload workload() {
    return workload(amount -> (double) amount / (double) capacity);
  }

  /** The work in which each task takes the share that the function gives its amount. */
  Workload workload(LongToDoubleFunction share) {
    int[] sharing =
        IntStream.range(0, tasks.length).filter(i -> share.applyAsDouble(amounts[i]) > 0).toArray();
    return new Workload(
        Arrays.stream(sharing).map(i -> tasks[i]).toArray(),
        Arrays.stream(sharing)
            .mapToDouble(i -> share.applyAsDouble(amounts[i]) * (double) duration[tasks[i]])
            .toArray());
  }
}
