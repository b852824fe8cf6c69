package dev.termin.jobshop.solver.floor;

import static dev.termin.jobshop.solver.common.Routes.NO_MACHINE;

import dev.termin.core.IntList;
import dev.termin.core.MinHeap;
import dev.termin.jobshop.solver.common.Routes;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Builds a schedule as a foreman would: a free machine takes, of the work that waits for it, what
 * is most urgent and needs the least setup. It keeps bottlenecks busy and runs families together,
 * at the price of a look at the whole queue for each operation. Pinned work is booked before all
 * else.
 */
public final class FloorDispatcher {
  private final Floor floor;
  private final FloorWindows windows;
  private final double thrift;
  private final long[] urgency;
  private final long[] shortest;
  private final Bookings bookings;
  private final int[] ways;
  private final int[] waitingFor;
  private final boolean[] taken;
  private final MinHeap arrivals = new MinHeap();
  private final MinHeap freeMachines = new MinHeap();
  private final IntList[] queue;
  private final boolean[] called;
  private final IntList finished = new IntList();

  private FloorDispatcher(Floor floor, FloorWindows windows, double thrift) {
    this.floor = floor;
    this.windows = windows;
    this.thrift = thrift;
    urgency = windows.urgencies();
    shortest =
        IntStream.range(0, floor.size)
            .mapToLong(
                op ->
                    Arrays.stream(floor.duration, floor.firstWay[op], floor.firstWay[op + 1])
                        .min()
                        .orElseThrow())
            .toArray();
    bookings = new Bookings(floor);
    ways = Arrays.copyOf(floor.firstWay, floor.size);
    waitingFor = IntStream.range(0, floor.size).map(floor::countBefore).toArray();
    taken = floor.pinned.clone();
    queue = new IntList[floor.machines];
    Arrays.setAll(queue, unused -> new IntList());
    called = new boolean[floor.machines];
  }

  /**
   * An arrangement that starts nothing before its window, but may well pass the windows' ends.
   *
   * @param thrift a tick of setup or of slower work outweighs this many ticks of urgency
   */
  public static Arrangement build(Floor floor, FloorWindows windows, double thrift) {
    return new FloorDispatcher(floor, windows, thrift).run();
  }

  private Arrangement run() {
    for (int op = 0; op < floor.size; op++) {
      if (floor.pinned[op]) {
        bookings.book(ways[op], floor.lastStart[op]);
      }
      if (waitingFor[op] == 0) {
        release(op);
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
    return new Arrangement(floor.orderBy(bookings.start), ways);
  }

  private void release(int op) {
    if (taken[op]) {
      finished.add(op);
      return;
    }
    long ready = floor.readyTime(op, bookings.end);
    for (int way = floor.firstWay[op]; way < floor.firstWay[op + 1]; way++) {
      arrivals.add(floor.startFrom(way, Math.max(ready, windows.earliest[way])), way);
    }
  }

  private void releaseSuccessors(int op) {
    int next = floor.routeAfter[op];
    if (next != floor.none && --waitingFor[next] == 0) {
      release(next);
    }
    for (Routes.Link link : floor.linksFrom[op]) {
      if (--waitingFor[link.after()] == 0) {
        release(link.after());
      }
    }
  }

  private void arrive(long now, int way) {
    int machine = floor.machine[way];
    if (machine == NO_MACHINE) {
      take(way, now);
      return;
    }
    queue[machine].add(way);
    if (!called[machine]) {
      called[machine] = true;
      freeMachines.add(now, machine);
    }
  }

  private void serve(long now, int machine) {
    IntList waiting = queue[machine];
    waiting.removeIf(way -> taken[floor.operation[way]]);
    int before = bookings.before(machine, now);
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < waiting.size(); i++) {
      int way = waiting.get(i);
      int op = floor.operation[way];
      long waste = floor.setup(machine, before, op) + floor.duration[way] - shortest[op];
      double score = urgency[op] + thrift * waste;
      if (score < least) {
        least = score;
        best = way;
      }
    }
    called[machine] = best >= 0;
    if (best >= 0) {
      take(best, now);
      freeMachines.add(bookings.end[floor.operation[best]], machine);
    }
  }

  private void take(int way, long now) {
    int op = floor.operation[way];
    taken[op] = true;
    ways[op] = way;
    bookings.book(way, bookings.firstFit(way, now));
    finished.add(op);
  }
}
