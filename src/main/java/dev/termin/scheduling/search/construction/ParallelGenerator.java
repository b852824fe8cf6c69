package dev.termin.scheduling.search.construction;

import static dev.termin.scheduling.model.Mode.NO_MACHINE;

import dev.termin.core.IntList;
import dev.termin.core.MinHeap;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import dev.termin.scheduling.timing.TimeLags;
import dev.termin.scheduling.timing.TimeWindows;
import dev.termin.scheduling.timing.Timetable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The parallel schedule generation scheme: a free machine takes, of the work that waits for it,
 * what is most urgent and needs the least setup. It keeps bottlenecks busy and runs families
 * together, at the price of a look at the whole queue for each task. Pinned work is booked before
 * all else.
 *
 * <p>A wait for a resource or a material counts like a setup, and the machine stays free meanwhile.
 * A step that must follow within a maximum lag is booked along with the one before it.
 */
final class ParallelGenerator {
  private static final int MAX_SHIFTS = 6;
  private static final int MAX_CHAINED = 50;

  private final Instance instance;
  private final TimeWindows windows;
  private final double thrift;
  private final long[] urgency;
  private final long[] shortest;
  private final Timetable bookings;

  private final int[] waitingFor;
  private final boolean[] taken;
  private final MinHeap arrivals = new MinHeap();
  private final MinHeap freeMachines = new MinHeap();
  private final IntList[] queue;
  private final boolean[] called;

  /** By machine: when it is next to be served, unless work arrives while it is not called. */
  private final long[] nextCall;

  private final boolean waitsMatter;
  private final IntList finished = new IntList();

  private ParallelGenerator(Instance instance, TimeWindows windows, double thrift) {
    this.instance = instance;
    this.windows = windows;
    this.thrift = thrift;
    urgency = windows.urgencies();
    shortest =
        IntStream.range(0, instance.size)
            .mapToLong(
                task ->
                    Arrays.stream(
                            instance.duration,
                            instance.firstMode[task],
                            instance.firstMode[task + 1])
                        .min()
                        .orElseThrow())
            .toArray();
    bookings = new Timetable(instance);

    waitingFor = IntStream.range(0, instance.size).map(instance::countBefore).toArray();
    taken = instance.pinned.clone();
    queue = new IntList[instance.machines];
    Arrays.setAll(queue, unused -> new IntList());
    called = new boolean[instance.machines];
    nextCall = new long[instance.machines];
    waitsMatter = !instance.isDisjunctive();
  }

  /**
   * A schedule that starts nothing before its window, but may well pass the windows' ends.
   *
   * @param thrift a tick of setup or of slower work outweighs this many ticks of urgency
   */
  static Schedule build(Instance instance, TimeWindows windows, double thrift) {
    return new ParallelGenerator(instance, windows, thrift).run();
  }

  private Schedule run() {
    for (int task = 0; task < instance.size; task++) {
      if (instance.pinned[task]) {
        bookings.book(instance.firstMode[task], instance.lastStart[task]);
      }
      if (waitingFor[task] == 0) {
        release(task);
      }
    }
    while (!finished.isEmpty() || !arrivals.isEmpty() || !freeMachines.isEmpty()) {
      if (!finished.isEmpty()) {
        releaseSuccessors(finished.removeLast());
      } else if (freeMachines.isEmpty()
          || (!arrivals.isEmpty() && arrivals.peekKey() <= freeMachines.peekKey())) {
        arrive(arrivals.peekKey(), arrivals.poll());
      } else {
        serve(freeMachines.peekKey(), freeMachines.poll());
      }
    }
    return bookings.toSchedule();
  }

  private void release(int task) {
    if (taken[task]) {
      finished.add(task);
      return;
    }
    long ready = instance.readyTime(task, bookings.end);
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
      arrivals.add(instance.startFrom(mode, Math.max(ready, windows.earliest[mode])), mode);
    }
  }

  private void releaseSuccessors(int task) {
    int next = instance.routeAfter[task];
    if (next != instance.none && --waitingFor[next] == 0) {
      release(next);
    }
    for (PrecedenceNetwork.Arc link : instance.arcsFrom[task]) {
      if (--waitingFor[link.after()] == 0) {
        release(link.after());
      }
    }
  }

  private void arrive(long now, int mode) {
    int machine = instance.machine[mode];
    if (machine == NO_MACHINE) {
      if (!taken[instance.taskOf[mode]]) {
        take(mode, now);
      }
      return;
    }
    queue[machine].add(mode);
    if (!called[machine]) {
      call(machine, now, true);
    }
  }

  private void call(int machine, long time, boolean firmly) {
    called[machine] = firmly;
    nextCall[machine] = time;
    freeMachines.add(time, machine);
  }

  private void serve(long now, int machine) {
    if (now != nextCall[machine]) {
      return;
    }
    IntList waiting = queue[machine];
    waiting.removeIf(mode -> taken[instance.taskOf[mode]]);
    int before = bookings.before(machine, now);
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < waiting.size(); i++) {
      int mode = waiting.get(i);
      int task = instance.taskOf[mode];
      long waste = instance.setup(machine, before, task) + instance.duration[mode] - shortest[task];
      double score = urgency[task] + thrift * waste;
      score += waitsMatter && score < least ? thrift * (double) waitOf(mode, now, before) : 0;
      if (score < least) {
        least = score;
        best = mode;
      }
    }
    called[machine] = false;
    nextCall[machine] = -1;
    if (best < 0) {
      return;
    }
    long setUp =
        waitsMatter && waitOf(best, now, before) > 0
            ? instance.beforeSetup(
                machine,
                bookings.firstFit(best, now),
                instance.setup(machine, before, instance.taskOf[best]))
            : now;
    if (setUp > now && setUp < Instance.OPEN) {
      call(machine, setUp, false);
    } else {
      take(best, now);
      call(machine, bookings.end[instance.taskOf[best]], true);
    }
  }

  /** The machine's working time that passes idle before the mode can start. */
  private long waitOf(int mode, long now, int before) {
    long soonest = instance.startAfter(mode, now, before, bookings.end[before]);
    long fit = bookings.firstFit(mode, now);
    return fit >= Instance.OPEN
        ? 0
        : instance.machineTime(instance.machine[mode]).workBefore(fit)
            - instance.machineTime(instance.machine[mode]).workBefore(Math.min(fit, soonest));
  }

  private void take(int mode, long now) {
    int task = instance.taskOf[mode];
    taken[task] = true;

    bookings.book(mode, bookings.firstFit(mode, now));
    finished.add(task);
    for (int chained = 0; chained < MAX_CHAINED && mustBeFollowedSoon(task); chained++) {
      bookFollower(task);
      task++;
      taken[task] = true;
    }
  }

  private boolean mustBeFollowedSoon(int task) {
    for (TimeLags.Lag lag : instance.lags.into[task]) {
      if (lag.from() == task + 1
          && !lag.forward()
          && !taken[task + 1]
          && instance.countBefore(task + 1) == 1
          && instance.readyTime(task + 1, bookings.end) >= bookings.end[task]) {
        return true;
      }
    }
    return false;
  }

  /** Gives the next task its soonest place, and shifts this one where that is too far off. */
  private void bookFollower(int task) {
    int next = task + 1;
    for (int shifts = 0; ; shifts++) {
      long ready = instance.readyTime(next, bookings.end);
      int best = instance.firstMode[next];
      long start = Long.MAX_VALUE;
      for (int mode = best; mode < instance.firstMode[next + 1]; mode++) {
        long fit = bookings.firstFit(mode, Math.max(ready, windows.earliest[mode]));
        best = fit < start ? mode : best;
        start = Math.min(start, fit);
      }
      bookings.book(best, start);
      int own = bookings.mode[task];
      long needed = instance.lags.firstStart(own, bookings.start, bookings.end, bookings.mode);
      if (needed <= bookings.start[task] || shifts == MAX_SHIFTS) {
        return;
      }
      bookings.cancel(next);
      bookings.cancel(task);
      bookings.book(own, bookings.firstFit(own, needed));
    }
  }
}
