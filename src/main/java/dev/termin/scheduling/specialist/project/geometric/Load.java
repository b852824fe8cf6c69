package dev.termin.scheduling.specialist.project.geometric;

import dev.termin.scheduling.specialist.project.network.TaskNetwork;

/** What a set of simultaneous tasks leaves of each resource. */
final class Load {
  private final TaskNetwork network;
  private final long[] free;

  Load(TaskNetwork network) {
    this.network = network;
    free = network.capacity.clone();
  }

  /** Starts over with what there is at the moment. */
  void clear(long moment) {
    System.arraycopy(network.capacity, 0, free, 0, free.length);
    network.outages.takeFrom(free, moment);
  }

  boolean admits(int task) {
    int[] resources = network.resources[task];
    long[] amounts = network.amounts[task];
    long shortage = 0;
    for (int i = 0; i < resources.length; i++) {
      shortage |= free[resources[i]] - amounts[i];
    }
    return shortage >= 0;
  }

  /** Whether any resource of the task is overloaded. */
  boolean crowds(int task) {
    long shortage = 0;
    for (int resource : network.resources[task]) {
      shortage |= free[resource];
    }
    return shortage < 0;
  }

  void add(int task) {
    change(task, -1);
  }

  void remove(int task) {
    change(task, 1);
  }

  private void change(int task, int sign) {
    int[] resources = network.resources[task];
    long[] amounts = network.amounts[task];
    for (int i = 0; i < resources.length; i++) {
      free[resources[i]] += sign * amounts[i];
    }
  }
}
