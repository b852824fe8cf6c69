package dev.termin.jobshop.solver.total;

import dev.termin.core.Budget;
import dev.termin.core.IntList;
import dev.termin.core.RankQueue;
import dev.termin.jobshop.solver.common.Routes;
import dev.termin.jobshop.solver.floor.Floor;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Starts every operation as soon as it can once its hold has passed, and after a move recomputes
 * only the starts that change. It takes any floor and any cost, and is exact where nothing can be
 * early. Otherwise the search also tries other holds, and each reset takes them from a {@link
 * GroupTiming}.
 */
final class RippleRetiming implements Retiming {
  private static final int PICKS = 32;

  /** A move that delays more operations than this hardly ever pays, and is dear to follow. */
  private static final int MOST_DELAYED = 100;

  private final TotalCosts costs;
  private final Floor floor;
  private final Layout layout;
  private final @Nullable GroupTiming timing;
  private final long[] hold;
  private final double[] cost;
  private final RankQueue waiting;
  private final IntList changed = new IntList();
  private final long[] oldStart;
  private final long[] oldEnd;
  private final double[] newCost;
  private double total;

  /** Needs the timing only if something can be early. */
  RippleRetiming(TotalCosts costs, Layout layout, @Nullable GroupTiming timing) {
    this.costs = costs;
    this.layout = layout;
    this.timing = timing;
    floor = costs.floor;
    hold = new long[floor.size];
    cost = new double[floor.size];
    waiting = new RankQueue(floor.size);
    oldStart = new long[floor.size];
    oldEnd = new long[floor.size];
    newCost = new double[floor.size];
  }

  @Override
  public boolean reset(Budget budget) {
    if (timing != null) {
      timing.improve(budget.part(0.2));
    }
    Arrays.setAll(hold, op -> Math.min(layout.start[op], costs.onTimeFrom[layout.ways[op]]));
    layout.startAllFrom(op -> hold[op]);
    Arrays.setAll(cost, op -> costs.at(op, layout.start[op], layout.end[op]));
    total = costs.total(layout.start, layout.end);
    return true;
  }

  @Override
  public double total() {
    return total;
  }

  /** Follows what a costly operation waits for, and picks among the waits for a machine. */
  @Override
  public int pickHeldUp(SplittableRandom random) {
    int op = random.nextInt(floor.size);
    for (int pick = 0; pick < PICKS && cost[op] <= costs.targets[op].baseCost(); pick++) {
      op = random.nextInt(floor.size);
    }
    int picked = op;
    for (int waits = 0, left = 1 + random.nextInt(PICKS); op != floor.none && left > 0; left--) {
      int before = layout.before[op];
      if (before != floor.none
          && layout.setUpAt(op, layout.end[before]) > floor.readyTime(op, layout.end)) {
        picked = random.nextInt(++waits) == 0 ? op : picked;
        // Sometimes the order's own earlier waits, which would hold it up next.
        op = random.nextBoolean() ? before : lastToArrive(op);
      } else {
        op = lastToArrive(op);
      }
    }
    return picked;
  }

  @Override
  public boolean tryMove(int op, int way, int behind, double mostRise, SplittableRandom random) {
    int oldWay = layout.ways[op];
    int oldBefore = layout.before[op];
    int oldAfter = layout.after[op];
    layout.move(op, way, behind);
    enqueue(oldAfter);
    enqueue(layout.after[op]);
    long onTime = costs.onTimeFrom[way];
    if (tryHold(op, onTime == 0 || random.nextBoolean() ? onTime : lastFit(op), mostRise)) {
      return true;
    }
    layout.move(op, oldWay, oldBefore);
    return false;
  }

  @Override
  public boolean tryStart(int op, double mostRise, SplittableRandom random) {
    int way = layout.ways[op];
    long onTime = costs.onTimeFrom[way];
    if (onTime == 0) {
      return false;
    }
    long reach = 2 * floor.duration[way] + floor.step;
    long wanted =
        switch (random.nextInt(4)) {
          case 0 -> onTime;
          case 1 -> lastFit(op);
          default -> floor.startBy(way, layout.start[op] + random.nextLong(-reach, reach + 1));
        };
    return Math.min(wanted, onTime) != hold[op] && tryHold(op, Math.min(wanted, onTime), mostRise);
  }

  /** The start nearest to its target at which the operation delays nothing. */
  private long lastFit(int op) {
    int way = layout.ways[op];
    int next = layout.after[op];
    long needed = floor.neededTime(op, layout.start);
    if (next != floor.none) {
      needed = Math.min(needed, layout.freeBy(next, layout.start[next]));
    }
    return Math.min(costs.onTimeFrom[way], floor.startToEndBy(way, needed));
  }

  private int lastToArrive(int op) {
    int last = floor.routeBefore[op];
    for (Routes.Link link : floor.linksInto[op]) {
      last = layout.end[link.before()] + link.lag() > layout.end[last] ? link.before() : last;
    }
    return last;
  }

  private boolean tryHold(int op, long until, double mostRise) {
    long oldHold = hold[op];
    hold[op] = until;
    enqueue(op);
    double rise = ripple(op);
    boolean kept = rise <= mostRise;
    for (int i = 0; i < changed.size(); i++) {
      int other = changed.get(i);
      if (kept) {
        cost[other] = newCost[other];
      } else {
        layout.start[other] = oldStart[other];
        layout.end[other] = oldEnd[other];
      }
    }
    hold[op] = kept ? until : oldHold;
    total += kept ? rise : 0;
    return kept;
  }

  /** The rise of the total; NaN if a limit breaks or too much is delayed. */
  private double ripple(int moved) {
    changed.clear();
    double rise = 0;
    int delayed = 0;
    while (!waiting.isEmpty()) {
      int position = waiting.least();
      waiting.remove(position);
      int op = layout.sequences.order[position];
      long start = Double.isNaN(rise) ? layout.start[op] : layout.firstStart(op, hold[op]);
      if (start == layout.start[op] && (op != moved || Double.isNaN(rise))) {
        continue;
      }
      changed.add(op);
      oldStart[op] = layout.start[op];
      oldEnd[op] = layout.end[op];
      layout.startAt(op, start);
      delayed += start > oldStart[op] ? 1 : 0;
      newCost[op] = costs.at(op, start, layout.end[op]);
      rise +=
          layout.keepsLimits(op) && delayed <= MOST_DELAYED ? newCost[op] - cost[op] : Double.NaN;
      enqueue(layout.after[op]);
      enqueue(floor.routeAfter[op]);
      for (Routes.Link link : floor.linksFrom[op]) {
        enqueue(link.after());
      }
    }
    return rise;
  }

  private void enqueue(int op) {
    if (op != floor.none) {
      waiting.add(layout.sequences.position[op]);
    }
  }
}
