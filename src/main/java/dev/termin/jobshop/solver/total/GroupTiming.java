package dev.termin.jobshop.solver.total;

import static dev.termin.jobshop.solver.total.Slopes.EARLIER;
import static dev.termin.jobshop.solver.total.Slopes.LATER;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.WorkingTime;
import dev.termin.jobshop.model.DueOn;
import dev.termin.jobshop.model.Target;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.jobshop.solver.floor.FloorWindows;
import java.util.Arrays;

/**
 * The start times of least total penalty for fixed sequences, from any valid ones, by a {@link
 * Balance}. They are optimal if {@link TotalCosts#timingIsExact}. Otherwise they are valid and no
 * worse: every start and end stays between the same two breaks, where distances are constant, and
 * {@link Slopes} straightens what is not convex. Not thread-safe.
 */
final class GroupTiming {
  /** A round leaves a small share of the distance to a power's optimum. */
  private static final int MOST_ROUNDS = 100;

  private static final int STEPS_PER_LOOK_AT_CLOCK = 64;

  final Arcs arcs;
  final Slopes slopes;
  final Balance balance;

  private final TotalCosts costs;
  private final Floor floor;
  private final Layout layout;
  private final FloorWindows windows;
  private final long[] startBefore;
  private final long lastDue;

  /** A timing of the layout that keeps every start inside its window. */
  GroupTiming(TotalCosts costs, Layout layout, FloorWindows windows) {
    this.costs = costs;
    this.layout = layout;
    this.windows = windows;
    floor = costs.floor;
    arcs = new Arcs(floor, layout.start);
    slopes = new Slopes(costs);
    balance = new Balance(arcs, slopes);
    startBefore = new long[floor.size];
    lastDue = Arrays.stream(costs.targets).mapToLong(Target::dueFrom).max().orElse(0);
  }

  /** Improves the layout's times, and tells whether it got to the end before the time did. */
  boolean improve(Budget budget) {
    double total = costs.total(layout.start, layout.end);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      System.arraycopy(layout.start, 0, startBefore, 0, floor.size);
      load();
      boolean finished = settleAll(budget);
      startAllAt(layout.start);
      double previous = total;
      total = costs.total(layout.start, layout.end);
      if (total > previous && !(finished && costs.timingIsExact)) {
        startAllAt(startBefore);
        return finished;
      }
      boolean unchanged =
          total > Incumbent.justBelow(previous) && previous > Incumbent.justBelow(total);
      if (!finished || unchanged || (costs.timingIsExact && !slopes.anyCurved())) {
        return finished;
      }
    }
    return false;
  }

  /** Reads the starts that the operation may take, and tells whether there are any. */
  boolean readLimits(int op) {
    int way = layout.ways[op];
    long first = windows.earliest[way];
    long last = Math.min(windows.latest[way], Slopes.FAR);
    if (layout.before[op] == floor.none) {
      first = Math.max(first, layout.setUpAt(op, 0));
    }
    WorkingTime time = floor.workingTime(way);
    if (!time.hasNoBreaks()) {
      long start = layout.start[op];
      long finish = layout.end[op] - 1;
      long back = Math.min(start - time.startOfSpan(start), finish - time.startOfSpan(finish));
      first = Math.max(first, start - back);
      last = Math.min(last, start + Math.min(roomAfter(time, start), roomAfter(time, finish)));
    }
    slopes.first[op] = first + toStep(phase(op) - first);
    slopes.last[op] = last - toStep(last - phase(op));
    slopes.offset[op] = costs.targets[op].dueOn() == DueOn.START ? 0 : elapsed(op);
    return slopes.first[op] <= slopes.last[op];
  }

  /** The least distance between the starts at the two ends of an arc. */
  long lengthOf(int arc) {
    int tail = arcs.ends[EARLIER][arc];
    int head = arcs.ends[LATER][arc];
    if (tail == floor.none) {
      return Arcs.LOOSE;
    }
    long length = elapsed(tail) + arcs.lag[arc];
    if (arc == head && layout.setup[head] > 0) {
      long from = layout.end[tail];
      long to = layout.start[head];
      length += layout.setup[head] + (to - from - floor.workBetween(layout.ways[head], from, to));
    }
    return length + toStep(phase(head) - phase(tail) - length);
  }

  private void load() {
    Arrays.fill(arcs.force, 0);
    Arrays.fill(arcs.push, 0);
    for (int op = 0; op < floor.size; op++) {
      readLimits(op);
      arcs.setNeighbours(op, layout.before[op], layout.after[op]);
    }
    Arrays.setAll(arcs.length, this::lengthOf);
    slopes.centreOn(layout.start);
  }

  private boolean settleAll(Budget budget) {
    int[] order = layout.sequences.order;
    // Two passes gather the forces of whole chains, which spares a search for each member.
    for (int i = order.length - 1; i >= 0; i--) {
      balance.lean(order[i], EARLIER);
    }
    for (int op : order) {
      balance.lean(op, LATER);
    }
    int steps = 0;
    for (int op : order) {
      while (!balance.settle(op)) {
        if (++steps % STEPS_PER_LOOK_AT_CLOCK == 0 && budget.isOutOfTime()) {
          return false;
        }
      }
    }
    return true;
  }

  private void startAllAt(long[] starts) {
    for (int op = 0; op < floor.size; op++) {
      layout.startAt(op, starts[op]);
    }
  }

  private long elapsed(int op) {
    int way = layout.ways[op];
    return floor.workingTime(way).hasNoBreaks()
        ? floor.duration[way]
        : layout.end[op] - layout.start[op];
  }

  /** How far a working tick can move on without a break; nothing gains from more than lastDue. */
  private long roomAfter(WorkingTime time, long tick) {
    long reach = Math.max(0, lastDue) + floor.step;
    return Math.min(reach, time.endOfSpan(tick, reach) - 1 - tick);
  }

  /** Pinned work may be off the step. */
  private long phase(int op) {
    return floor.pinned[op] ? floor.release[op] : 0;
  }

  private long toStep(long ticks) {
    return floor.step == 1 ? 0 : Math.floorMod(ticks, floor.step);
  }
}
