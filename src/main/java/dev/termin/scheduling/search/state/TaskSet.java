package dev.termin.scheduling.search.state;

import java.util.SplittableRandom;

/** A set of tasks from which one can be drawn in constant time. */
public final class TaskSet {
  private final int[] members;
  private final int[] place;
  private int size;

  TaskSet(int tasks) {
    members = new int[tasks];
    place = new int[tasks];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int draw(SplittableRandom random) {
    return members[random.nextInt(size)];
  }

  boolean contains(int task) {
    return place[task] < size && members[place[task]] == task;
  }

  void set(int task, boolean member) {
    boolean was = contains(task);
    if (member && !was) {
      place[task] = size;
      members[size++] = task;
    } else if (was && !member) {
      int last = members[--size];
      members[place[task]] = last;
      place[last] = place[task];
    }
  }
}
