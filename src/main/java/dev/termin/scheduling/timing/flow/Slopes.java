package dev.termin.scheduling.timing.flow;

import dev.termin.core.Cost;
import dev.termin.core.PiecewiseCost;
import dev.termin.core.PowerCost;
import dev.termin.core.TimeGrid;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.timing.TotalPenalty;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Each task's cost as a convex broken line over its starts on the step, known only around its
 * present start. Slopes are whole numbers on a common scale, so that they add up without rounding.
 *
 * <p>Linear and piecewise costs are exact. A power is drawn through corners that lie twice as far
 * apart the further they are from a centre, so it has few corners in any unit of time and is exact
 * at the centre. A cost that is not convex becomes the line from its target to the centre.
 */
final class Slopes {
  static final int LATER = 0;
  static final int EARLIER = 1;

  /** The slope at a hard limit. Sums of real slopes stay below an eighth of it. */
  static final long WALL = 1L << 62;

  /** No start lies beyond this. */
  static final long FAR = 1L << 54;

  /** Closer to the centre than the amount shifted by this, differences of powers are noise. */
  private static final int FINEST_BITS = 24;

  /** A power may get this much steeper than at any centre before its slope is cut off. */
  private static final double HEADROOM = 256;

  /** By side and task: what moving a tick that way costs. */
  final long[][] resistance;

  /** By side and task: the start up to which that holds. */
  final long[][] corner;

  /** By task, its first and last start. */
  final long[] first;

  final long[] last;

  /** By task: how long after its start comes the moment that its target is about. */
  final long[] offset;

  /** A slope of fewer units than this is too coarse to prove anything. */
  private static final double FEWEST_UNITS = 1e7;

  private final Target[] targets;
  private final TimeGrid grid;
  private final long[] centre;
  private final long steepest;
  private final boolean anyCurved;
  private double scale = 1;
  private boolean resolved = true;
  private long below;
  private long above;
  private boolean onCorner;

  Slopes(TotalPenalty costs) {
    int size = costs.instance.size;
    targets = costs.targets;
    grid = costs.instance.model.grid();
    resistance = new long[2][size];
    corner = new long[2][size];
    first = new long[size];
    last = new long[size];
    offset = new long[size];
    centre = new long[size];
    steepest = WALL / 8 / size;
    anyCurved = Arrays.stream(targets).anyMatch(Slopes::isCurved);
  }

  /** Whether the lines depend on the centres even though the costs are convex. */
  boolean anyCurved() {
    return anyCurved;
  }

  /** Whether the common scale shows even the gentlest slope. One very steep cost can hide it. */
  boolean isResolved() {
    return resolved;
  }

  /** The cost of one unit of slope over one tick. */
  double unit() {
    return 1 / scale;
  }

  /** Draws all lines anew, around these starts. */
  void centreOn(long[] starts) {
    System.arraycopy(starts, 0, centre, 0, centre.length);
    double most = Double.MIN_NORMAL * steepest;
    double least = Double.POSITIVE_INFINITY;
    for (int task = 0; task < centre.length; task++) {
      Target target = targets[task];
      most = Math.max(most, steepness(target.earliness(), early(task, centre[task])));
      most = Math.max(most, steepness(target.tardiness(), late(task, centre[task])));
      least = Math.min(least, gentlest(target.earliness(), early(task, centre[task])));
      least = Math.min(least, gentlest(target.tardiness(), late(task, centre[task])));
    }
    scale = steepest / (anyCurved ? most * HEADROOM : most * 2);
    resolved = least * scale >= FEWEST_UNITS;
    for (int task = 0; task < centre.length; task++) {
      locate(task, starts[task]);
    }
  }

  /** Finds the slopes and the next corners on both sides of a start. */
  void locate(int task, long start) {
    below = first[task];
    above = last[task];
    onCorner = start == below || start == above;
    Target target = targets[task];
    addCorners(start, target.dueFrom() - offset[task], -1, target.earliness());
    addCorners(start, target.due() - offset[task], 1, target.tardiness());
    if (isCurved(target)) {
      addRungs(task, start);
    }
    corner[EARLIER][task] = below;
    corner[LATER][task] = above;
    long right = start == last[task] ? WALL : slope(task, onCorner ? start : below, above);
    long left = start == first[task] ? -WALL : onCorner ? slope(task, below, start) : right;
    resistance[LATER][task] = right;
    resistance[EARLIER][task] = -Math.min(left, right);
  }

  private void addCorners(long start, long onTime, int direction, Cost cost) {
    addAround(start, onTime, onTime);
    if (cost instanceof PiecewiseCost line && line.isConvex()) {
      for (PiecewiseCost.Point point : line.points()) {
        double ticks = direction * Math.min(point.amount() * grid.ticksPerUnit(), (double) FAR);
        addAround(start, onTime + (long) Math.floor(ticks), onTime + (long) Math.ceil(ticks));
      }
    }
  }

  private void addAround(long start, long from, long to) {
    add(start, grid.step() == 1 ? from : grid.stepsWithin(from) * grid.step());
    add(start, grid.step() == 1 ? to : grid.stepsCovering(to) * grid.step());
  }

  private void addRungs(int task, long start) {
    long amount = Math.max(early(task, centre[task]), late(task, centre[task]));
    long finest = grid.step() * Math.max(1, (amount / grid.step()) >> FINEST_BITS);
    long away = start - centre[task];
    long rung = Long.highestOneBit(Math.abs(away) / finest) * finest;
    int direction = away < 0 ? -1 : 1;
    add(start, centre[task] + direction * rung);
    add(start, centre[task] + direction * Math.max(finest, 2 * rung));
    add(start, centre[task] + direction * (rung == 0 ? -finest : rung == finest ? 0 : rung / 2));
  }

  private void add(long start, long at) {
    if (at < start) {
      below = Math.max(below, at);
    } else if (at > start) {
      above = Math.min(above, at);
    } else {
      onCorner = true;
    }
  }

  private long slope(int task, long from, long to) {
    double slope = (value(task, to) - value(task, from)) / (to - from) * scale;
    return Double.isNaN(slope)
        ? (late(task, to) > 0 ? steepest : -steepest)
        : Math.max(-steepest, Math.min(steepest, Math.round(slope)));
  }

  private double value(int task, long start) {
    long late = late(task, start);
    return late > 0
        ? value(targets[task].tardiness(), late, late(task, centre[task]))
        : value(targets[task].earliness(), early(task, start), early(task, centre[task]));
  }

  private double value(Cost cost, long amount, long atCentre) {
    if (cost.isConvex()) {
      return cost.at(grid.time(amount));
    }
    long through = Math.max(grid.step(), atCentre);
    return cost.at(grid.time(through)) / through * Math.max(0, amount);
  }

  private double steepness(Cost cost, long atCentre) {
    long from = isCurved(cost) ? Math.max(grid.step(), atCentre) : FAR;
    return (value(cost, 2 * from, atCentre) - value(cost, from, atCentre)) / from;
  }

  /** The least slope above 0 that matters; infinity if there is none. */
  private double gentlest(Cost cost, long atCentre) {
    double slope =
        cost instanceof PiecewiseCost line && line.isConvex()
            ? IntStream.range(0, line.points().size())
                .mapToDouble(piece -> line.slope(piece) / grid.ticksPerUnit())
                .filter(it -> it > 0)
                .min()
                .orElse(0)
            : steepness(cost, atCentre);
    return slope > 0 ? slope : Double.POSITIVE_INFINITY;
  }

  private long early(int task, long start) {
    return targets[task].dueFrom() - offset[task] - start;
  }

  private long late(int task, long start) {
    return start + offset[task] - targets[task].due();
  }

  private static boolean isCurved(Target target) {
    return isCurved(target.earliness()) || isCurved(target.tardiness());
  }

  private static boolean isCurved(Cost cost) {
    return cost instanceof PowerCost power && power.exponent() > 1 && power.isConvex();
  }
}
