package dev.termin.scheduling.specialist.onemachine;

import dev.termin.core.Sorting;
import dev.termin.core.TimeGrid;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.timing.Instance;
import java.util.Arrays;

/**
 * The tasks of one machine, back to back. Prefix sums bound the cost of shifting a block in
 * constant time, since a convex cost never falls below its tangent. Not thread-safe.
 */
final class Sequence {
  final int size;

  /** From place 1 on. Both ends hold {@link Instance#none}. */
  final int[] taskAt;

  final int[] placeOf;

  /** By the task before and the task behind; nothing follows the last. */
  final long[][] setup;

  private final Instance instance;
  private final Target[] targets;
  private final TimeGrid grid;

  // By place, and summed up to it.
  private final long[] end;
  private final double[] cost;
  private final double[] slope;
  private final int[] spare;

  Sequence(Stage stage) {
    instance = stage.instance;
    targets = stage.costs.targets;
    grid = instance.model.grid();
    size = instance.size;
    taskAt = new int[size + 2];
    Arrays.fill(taskAt, instance.none);
    placeOf = new int[size + 1];
    placeOf[instance.none] = size + 1;
    setup = new long[size + 1][size + 1];
    for (int before = 0; before <= size; before++) {
      for (int task = 0; task < size; task++) {
        setup[before][task] = instance.setup(0, before, task);
      }
    }
    end = new long[size + 2];
    cost = new double[size + 1];
    slope = new double[size + 1];
    spare = new int[size + 2];
  }

  void load(Schedule schedule) {
    System.arraycopy(Sorting.ascending(schedule.starts()), 0, taskAt, 1, size);
    update(1);
  }

  Schedule toSchedule() {
    long[] starts = new long[size];
    Arrays.setAll(starts, task -> end[placeOf[task]] - instance.duration[task]);
    return instance.toSchedule(starts, instance.firstMode);
  }

  /** The total tardiness cost. */
  double cost() {
    return cost[size];
  }

  /** What delaying all tasks by a tick would add to it. */
  double slope() {
    return slope[size];
  }

  /**
   * Lets the blocks [a, b) and [c, d) change places, if that adds at most so much to the cost. The
   * block between them may be empty.
   */
  boolean exchange(int a, int b, int c, int d, double allowed) {
    long second = shift(a - 1, 0, c);
    long middle = b == c ? 0 : shift(d - 1, second, b);
    long first = b == c ? shift(d - 1, second, a) : shift(c - 1, middle, a);
    long rest = d > size ? 0 : shift(b - 1, first, d);
    double ofFirst = bound(a, b, first);
    double ofMiddle = bound(b, c, middle);
    double ofSecond = bound(c, d, second);
    double ofRest = bound(d, size + 1, rest);
    double change = ofFirst + ofMiddle + ofSecond + ofRest;
    if (change > allowed
        || (change += exact(a, b, first) - ofFirst) > allowed
        || (change += exact(c, d, second) - ofSecond) > allowed
        || (change += exact(b, c, middle) - ofMiddle) > allowed
        || change + exact(d, size + 1, rest) - ofRest > allowed) {
      return false;
    }
    System.arraycopy(taskAt, a, spare, a, d - a);
    System.arraycopy(spare, c, taskAt, a, d - c);
    System.arraycopy(spare, b, taskAt, a + d - c, c - b);
    System.arraycopy(spare, a, taskAt, a + d - b, b - a);
    update(a);
    return true;
  }

  /** How far the task at a place moves, if it follows that at another, which has moved so far. */
  private long shift(int before, long itsShift, int place) {
    int task = taskAt[place];
    return end[before]
        + itsShift
        + setup[taskAt[before]][task]
        + instance.duration[task]
        - end[place];
  }

  private double bound(int from, int until, long shift) {
    return Math.max(
        cost[from - 1] - cost[until - 1], (double) shift * (slope[until - 1] - slope[from - 1]));
  }

  private double exact(int from, int until, long shift) {
    double sum = cost[from - 1] - cost[until - 1];
    for (int place = from; place < until; place++) {
      sum += costAt(taskAt[place], end[place] + shift);
    }
    return sum;
  }

  private double costAt(int task, long finish) {
    Target target = targets[task];
    return finish <= target.due() ? 0 : target.tardiness().at(grid.time(finish - target.due()));
  }

  private void update(int from) {
    for (int place = from; place <= size; place++) {
      int task = taskAt[place];
      placeOf[task] = place;
      end[place] = end[place - 1] + setup[taskAt[place - 1]][task] + instance.duration[task];
      double own = costAt(task, end[place]);
      cost[place] = cost[place - 1] + own;
      slope[place] = slope[place - 1] + (own == 0 ? 0 : own - costAt(task, end[place] - 1));
    }
  }
}
