package dev.termin.scheduling.specialist.project.geometric;

import dev.termin.project.model.Project;
import dev.termin.project.model.Task;
import java.util.Arrays;

/**
 * Stage 2 as Servakh (2000) prints it: Bellman's recurrence over every whole-numbered point. For
 * positive durations, with no releases or deadlines.
 */
final class PrintedGrid {
  private static final int UNREACHED = Integer.MAX_VALUE / 2;

  private final Project project;
  private final int[][] chains;
  private final int[] chainOf;

  /** Where on its axis each task begins. */
  private final long[] begin;

  private final int[] stride;

  private PrintedGrid(Project project, int[][] chains) {
    this.project = project;
    this.chains = chains;
    chainOf = new int[project.tasks().size()];
    begin = new long[chainOf.length];
    stride = new int[chains.length + 1];
    stride[0] = 1;
    for (int chain = 0; chain < chains.length; chain++) {
      long length = 0;
      for (int task : chains[chain]) {
        chainOf[task] = chain;
        begin[task] = length;
        length = end(task);
      }
      stride[chain + 1] = Math.toIntExact(stride[chain] * (length + 1));
    }
  }

  static int optimum(Project project, int[][] chains) {
    return new PrintedGrid(project, chains).shortestPath();
  }

  private int shortestPath() {
    int[] length = new int[stride[chains.length]];
    Arrays.fill(length, 1, length.length, UNREACHED);
    for (int point = 1; point < length.length; point++) {
      for (int direction = 1; direction < 1 << chains.length; direction++) {
        int from = point;
        for (int chain = 0; chain < chains.length; chain++) {
          from -= (direction >> chain & 1) * stride[chain];
        }
        if (isAllowed(point, direction, from)) {
          length[point] = Math.min(length[point], length[from] + 1);
        }
      }
    }
    return length[length.length - 1];
  }

  private boolean isAllowed(int point, int direction, int from) {
    for (int chain = 0; chain < chains.length; chain++) {
      if ((direction >> chain & 1) > coordinate(point, chain)) {
        return false;
      }
    }
    long[] used = new long[project.capacities().size()];
    for (int task = 0; task < chainOf.length; task++) {
      int x = coordinate(point, chainOf[task]);
      boolean moves = (direction >> chainOf[task] & 1) == 1;
      if (!moves && begin[task] < x && x < end(task)) {
        return false;
      }
      if (moves && begin[task] < x && x <= end(task)) {
        for (int before : project.precedences().predecessors(task)) {
          if (coordinate(from, chainOf[before]) < end(before)) {
            return false;
          }
        }
        for (Task.Demand demand : project.tasks().get(task).demands()) {
          used[demand.resource()] += demand.amount();
          if (used[demand.resource()] > project.capacities().get(demand.resource())) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private int coordinate(int point, int chain) {
    return point % stride[chain + 1] / stride[chain];
  }

  private long end(int task) {
    return begin[task] + project.tasks().get(task).duration();
  }
}
