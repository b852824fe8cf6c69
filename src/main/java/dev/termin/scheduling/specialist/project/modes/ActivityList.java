package dev.termin.scheduling.specialist.project.modes;

import dev.termin.core.Sorting;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A list of the tasks, and the schedule that the serial scheme makes of it, forward or backward in
 * time. A change is tried from a cursor on, up to which the schedule is kept. Not thread-safe.
 *
 * <p>A makespan of a few dozen slots hardly ever changes, so the energy also counts the work of the
 * modes, how late that work lies, and the tasks that end behind an aim.
 */
final class ActivityList {
  // The weights of the energy, beside 1 for the mean end of the work.
  private static final double MAKESPAN = 0.2;
  private static final double WORK = 0.5;
  private static final double PAST_THE_AIM = 0.1;

  /** So much of the mean end counts each task alike, whatever its work. */
  private static final double EVEN_SHARE = 0.3;

  /** A trial ends once it is worse than allowed by so many typical durations. */
  private static final double HOPELESS = 0.1;

  final int size;
  final int[] tasks;
  final int[] placeOf;

  /** The list to try. */
  final int[] trial;

  int cursor;
  int makespan;
  double energy;

  private final ModeTable table;
  private final ModeChoice modes;
  private final double hopeless;
  private final PartialSchedule upToCursor;
  private final PartialSchedule tried;
  private final int[] end;
  private final int[] triedEnd;
  private final double[] weight;
  private final long[] stock;
  private boolean forward = true;
  private int aim;
  private double work;

  ActivityList(ModeTable table, ModeChoice modes, double typicalDuration) {
    this.table = table;
    this.modes = modes;
    hopeless = HOPELESS * typicalDuration;
    size = table.instance.size;
    upToCursor = new PartialSchedule(table);
    tried = new PartialSchedule(table);
    tasks = new int[size];
    trial = new int[size];
    placeOf = new int[size];
    end = new int[size];
    triedEnd = new int[size];
    weight = new double[size];
    stock = table.stock.clone();
  }

  /** Schedules a list forward; false if it lists a task before the material that it needs. */
  boolean load(int[] order, int newAim) {
    forward = true;
    return rebuild(order, newAim);
  }

  /** Lists the tasks by their ends for the other direction, or else keeps this one; likewise. */
  boolean turnAround(int newAim) {
    int[] old = tasks.clone();
    long[] keys = new long[size];
    Arrays.setAll(keys, place -> -end[old[size - 1 - place]]);
    int[] turned = Arrays.stream(Sorting.ascending(keys)).map(it -> old[size - 1 - it]).toArray();
    forward = !forward;
    if (rebuild(turned, newAim)) {
      return true;
    }
    forward = !forward;
    return rebuild(old, newAim);
  }

  /** What must be listed before the task, in the present direction. */
  int[] leadersOf(int task) {
    return (forward ? table.before : table.after)[task];
  }

  int[] followersOf(int task) {
    return (forward ? table.after : table.before)[task];
  }

  void advanceCursor() {
    place(upToCursor, tasks[cursor++], end);
  }

  /**
   * Takes the trial list with the present modes, if its energy is within a limit.
   *
   * @param first nothing before this place has changed
   */
  boolean takeTrial(int first, double allowed) {
    int from = first < cursor ? 0 : cursor;
    if (from == 0) {
      tried.clear(stock);
    } else {
      tried.copy(upToCursor);
    }
    System.arraycopy(end, 0, triedEnd, 0, size);
    double newWork = WORK * modes.work();
    double expected = energy - work + newWork;
    for (int place = from; place < size; place++) {
      int task = trial[place];
      if (!place(tried, task, triedEnd)) {
        return false;
      }
      expected += cost(task, triedEnd[task]) - cost(task, end[task]);
      if (expected > allowed + hopeless) {
        return false;
      }
    }
    double reached = newWork + tried.lateness + MAKESPAN * tried.makespan;
    if (reached > allowed) {
      return false;
    }
    energy = reached;
    work = newWork;
    makespan = tried.makespan;
    System.arraycopy(trial, 0, tasks, 0, size);
    System.arraycopy(triedEnd, 0, end, 0, size);
    for (int place = from; place < size; place++) {
      placeOf[tasks[place]] = place;
    }
    if (from == 0) {
      upToCursor.clear(stock);
      IntStream.range(0, cursor).forEach(place -> place(upToCursor, tasks[place], end));
    }
    return true;
  }

  /** The starts in ticks of working time. */
  long[] starts() {
    return IntStream.range(0, size)
        .map(task -> forward ? end[task] - table.duration[modes.mode[task]] : makespan - end[task])
        .mapToLong(slot -> slot * table.slot)
        .toArray();
  }

  private boolean rebuild(int[] order, int newAim) {
    aim = newAim;
    cursor = 0;
    System.arraycopy(table.stock, 0, stock, 0, stock.length);
    double total = Double.MIN_NORMAL;
    for (int task = 0; task < size; task++) {
      int mode = modes.mode[task];
      for (int store = 0; !forward && store < stock.length; store++) {
        stock[store] += table.produced[mode][store] - table.consumed[mode][store];
      }
      weight[task] = 0;
      for (double slots : table.work[mode]) {
        weight[task] += slots;
      }
      total += weight[task];
    }
    for (int task = 0; task < size; task++) {
      weight[task] = (1 - EVEN_SHARE) * weight[task] / total + EVEN_SHARE / size;
    }
    System.arraycopy(order, 0, trial, 0, size);
    return takeTrial(0, Double.POSITIVE_INFINITY);
  }

  private double cost(int task, int finish) {
    return weight[task] * finish + PAST_THE_AIM * Math.max(0, finish - aim);
  }

  private boolean place(PartialSchedule schedule, int task, int[] ends) {
    int mode = modes.mode[task];
    int ready = 0;
    for (int leader : leadersOf(task)) {
      ready = Math.max(ready, ends[leader]);
    }
    int start =
        forward
            ? schedule.place(mode, ready, table.consumed[mode], table.produced[mode])
            : schedule.place(mode, ready, table.produced[mode], table.consumed[mode]);
    ends[task] = start + table.duration[mode];
    schedule.lateness += cost(task, ends[task]);
    return start != PartialSchedule.NO_START;
  }
}
