package dev.termin.jobshop.solver.total;

import dev.termin.core.Cost;
import dev.termin.core.PiecewiseCost;
import dev.termin.core.PowerCost;
import dev.termin.core.TimeGrid;
import dev.termin.jobshop.model.Target;
import java.util.Arrays;

/**
 * Each operation's cost as a convex broken line over its starts on the step, known only around its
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

  /** By side and operation: what moving a tick that way costs. */
  final long[][] resistance;

  /** By side and operation: the start up to which that holds. */
  final long[][] corner;

  /** By operation, its first and last start. */
  final long[] first;

  final long[] last;

  /** By operation: how long after its start comes the moment that its target is about. */
  final long[] offset;

  private final Target[] targets;
  private final TimeGrid grid;
  private final long[] centre;
  private final long steepest;
  private final boolean anyCurved;
  private double scale = 1;
  private long below;
  private long above;
  private boolean onCorner;

  Slopes(TotalCosts costs) {
    int size = costs.floor.size;
    targets = costs.targets;
    grid = costs.floor.shop.grid();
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

  /** The cost of one unit of slope over one tick. */
  double unit() {
    return 1 / scale;
  }

  /** Draws all lines anew, around these starts. */
  void centreOn(long[] starts) {
    System.arraycopy(starts, 0, centre, 0, centre.length);
    double most = Double.MIN_NORMAL * steepest;
    for (int op = 0; op < centre.length; op++) {
      Target target = targets[op];
      most = Math.max(most, steepness(target.earliness(), early(op, centre[op])));
      most = Math.max(most, steepness(target.tardiness(), late(op, centre[op])));
    }
    scale = steepest / (anyCurved ? most * HEADROOM : most * 2);
    for (int op = 0; op < centre.length; op++) {
      locate(op, starts[op]);
    }
  }

  /** Finds the slopes and the next corners on both sides of a start. */
  void locate(int op, long start) {
    below = first[op];
    above = last[op];
    onCorner = start == below || start == above;
    Target target = targets[op];
    addCorners(start, target.dueFrom() - offset[op], -1, target.earliness());
    addCorners(start, target.due() - offset[op], 1, target.tardiness());
    if (isCurved(target)) {
      addRungs(op, start);
    }
    corner[EARLIER][op] = below;
    corner[LATER][op] = above;
    long right = start == last[op] ? WALL : slope(op, onCorner ? start : below, above);
    long left = start == first[op] ? -WALL : onCorner ? slope(op, below, start) : right;
    resistance[LATER][op] = right;
    resistance[EARLIER][op] = -Math.min(left, right);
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

  private void addRungs(int op, long start) {
    long amount = Math.max(early(op, centre[op]), late(op, centre[op]));
    long finest = grid.step() * Math.max(1, (amount / grid.step()) >> FINEST_BITS);
    long away = start - centre[op];
    long rung = Long.highestOneBit(Math.abs(away) / finest) * finest;
    int direction = away < 0 ? -1 : 1;
    add(start, centre[op] + direction * rung);
    add(start, centre[op] + direction * Math.max(finest, 2 * rung));
    add(start, centre[op] + direction * (rung == 0 ? -finest : rung == finest ? 0 : rung / 2));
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

  private long slope(int op, long from, long to) {
    double slope = (value(op, to) - value(op, from)) / (to - from) * scale;
    return Double.isNaN(slope)
        ? (late(op, to) > 0 ? steepest : -steepest)
        : Math.max(-steepest, Math.min(steepest, Math.round(slope)));
  }

  private double value(int op, long start) {
    long late = late(op, start);
    return late > 0
        ? value(targets[op].tardiness(), late, late(op, centre[op]))
        : value(targets[op].earliness(), early(op, start), early(op, centre[op]));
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

  private long early(int op, long start) {
    return targets[op].dueFrom() - offset[op] - start;
  }

  private long late(int op, long start) {
    return start + offset[op] - targets[op].due();
  }

  private static boolean isCurved(Target target) {
    return isCurved(target.earliness()) || isCurved(target.tardiness());
  }

  private static boolean isCurved(Cost cost) {
    return cost instanceof PowerCost power && power.exponent() > 1 && power.isConvex();
  }
}
