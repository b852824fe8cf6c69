package dev.termin.jobshop.solver.total;

import static dev.termin.jobshop.solver.common.Routes.NO_MACHINE;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.jobshop.solver.floor.FloorWindows;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The exact search, depth first. Each branch inserts one more operation somewhere in the sequence
 * of one of its machines. The best times of the incomplete sequences are the bound: those of the
 * {@link GroupTiming} where it is exact, and otherwise {@link StartRanges}, which are then halved
 * until the first starts are the best. Exponential. Not thread-safe.
 */
final class TotalTree {
  /** With more operations to sequence than this, the tree has no hope. */
  static final int MOST_OPERATIONS = 60;

  /** A choice that can be made and taken back. */
  private sealed interface Branch {}

  private record Insertion(int way, int behind) implements Branch {}

  private record Range(int op, long from, long until, long oldFrom, long oldUntil)
      implements Branch {}

  /** A branch still to try, below so many that are taken. */
  private record Open(Branch branch, int depth, double bound) {}

  private final TotalCosts costs;
  private final Floor floor;
  private final Incumbent<ShopSchedule> incumbent;
  private final String method;
  private final Layout layout;
  private final StartRanges ranges;
  private final @Nullable GroupTiming timing;
  private final int[] free;
  private final boolean[] placed;
  private final int[] firstOn;
  private final long[] shortestToCome;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Deque<Branch> taken = new ArrayDeque<>();

  /** Whether the layout has the best times of its sequences. */
  private boolean timed;

  TotalTree(
      TotalCosts costs, FloorWindows limits, Incumbent<ShopSchedule> incumbent, String method) {
    this.costs = costs;
    this.incumbent = incumbent;
    this.method = method;
    floor = costs.floor;
    layout = new Layout(floor);
    ranges = new StartRanges(costs, layout);
    timing =
        costs.timingIsExact && costs.anyCanBeEarly ? new GroupTiming(costs, layout, limits) : null;
    free = toSequence(floor.shop);
    placed = new boolean[floor.size];
    firstOn = new int[floor.machines];
    shortestToCome = new long[floor.machines];
    Arrays.fill(firstOn, floor.none);
    Arrays.fill(layout.before, floor.none);
    Arrays.fill(layout.after, floor.none);
    for (int op : free) {
      ranges.undecided[op] = hasChoice(op);
    }
    for (Machine machine : floor.shop.machines()) {
      int behind = floor.none;
      for (int op : machine.sequence()) {
        if (layout.machine(op) != NO_MACHINE) {
          take(new Insertion(layout.ways[op], behind));
          behind = op;
        }
      }
    }
  }

  /** The operations that need a machine and that no fixed sequence lists. */
  static int[] toSequence(JobShop shop) {
    int[] listedOn = shop.listedOn();
    return IntStream.range(0, listedOn.length)
        .filter(op -> listedOn[op] < 0 && shop.operations().get(op).first().duration() > 0)
        .toArray();
  }

  boolean hasHope() {
    return free.length <= MOST_OPERATIONS;
  }

  /** Raises the bound to what the orders cost if no machine makes them wait. Call it first. */
  void begin(Budget budget) {
    double bound = bound(budget);
    if (hasHope()) {
      expand(bound, budget);
    }
    incumbent.raiseBound(bound);
  }

  /**
   * Searches until the turn is over or the tree is.
   *
   * @param whole may cut a timing short, which only weakens a bound
   */
  void advance(Budget turn, Budget whole) {
    while (!incumbent.isClosed() && !turn.isOver()) {
      Open next = open.poll();
      if (next == null) {
        incumbent.close();
      } else if (next.bound <= incumbent.valueToReach()) {
        while (taken.size() > next.depth) {
          takeBack(taken.pop());
        }
        take(next.branch);
        taken.push(next.branch);
        turn.spend(1 + expand(bound(whole), whole));
      }
    }
    open.stream().mapToDouble(Open::bound).min().ifPresent(incumbent::raiseBound);
  }

  private double bound(Budget budget) {
    readSetups();
    double bound = ranges.bound();
    timed = false;
    // The timing knows nothing of halved ranges, nor of ways that are still to be chosen.
    if (timing == null
        || bound > incumbent.valueToReach()
        || taken.peek() instanceof Range
        || Arrays.stream(free).anyMatch(op -> ranges.undecided[op])) {
      return bound;
    }
    timed = timing.improve(budget);
    return timed ? costs.total(layout.start, layout.end) : ranges.bound();
  }

  /** Lists the branches below the present node, and returns how many it had to look at. */
  private int expand(double bound, Budget budget) {
    if (bound > incumbent.valueToReach()) {
      return 0;
    }
    int op = mostContended();
    if (op == floor.none) {
      incumbent.offer(costs.total(layout.start, layout.end), method, layout::toSchedule);
      if (!timed) {
        halveARange(bound);
      }
      return 0;
    }
    List<Open> branches = new ArrayList<>();
    for (int way = floor.firstWay[op]; way < floor.firstWay[op + 1]; way++) {
      int behind = floor.none;
      do {
        Insertion insertion = new Insertion(way, behind);
        take(insertion);
        branches.add(new Open(insertion, taken.size(), Math.max(bound, bound(budget))));
        takeBack(insertion);
        behind = nextOn(floor.machine[way], behind);
      } while (behind != floor.none);
    }
    branches.sort(Comparator.comparingDouble(Open::bound).reversed());
    branches.forEach(open::push);
    return branches.size();
  }

  /** Splits the range of the operation that would gain most from starting later, if one would. */
  private void halveARange(double bound) {
    int op = floor.none;
    double most = 0;
    for (int other = 0; other < floor.size; other++) {
      double gain = costs.at(other, layout.start[other], layout.end[other]) - ranges.least[other];
      if (gain > most) {
        most = gain;
        op = other;
      }
    }
    if (op != floor.none) {
      long best = Math.min(ranges.lastStart[op], costs.onTimeFrom[layout.ways[op]]);
      long middle = layout.start[op] + Math.max(0, best - layout.start[op] - 1) / 2;
      long from = ranges.from[op];
      long until = ranges.until[op];
      open.push(new Open(new Range(op, from, middle, from, until), taken.size(), bound));
      open.push(new Open(new Range(op, middle + 1, until, from, until), taken.size(), bound));
    }
  }

  /** Of the operations left, the one that overlaps most; those with a choice of ways come first. */
  private int mostContended() {
    int chosen = floor.none;
    double most = -1;
    for (int op : free) {
      if (placed[op]) {
        continue;
      }
      double overlap = ranges.undecided[op] ? Double.MAX_VALUE : 0;
      for (int other : free) {
        long shared =
            Math.min(layout.end[op], layout.end[other])
                - Math.max(layout.start[op], layout.start[other]);
        if (other != op && shared > 0 && layout.machine(other) == layout.machine(op)) {
          overlap += placed[other] ? 4.0 * shared : (double) shared;
        }
      }
      if (overlap > most) {
        most = overlap;
        chosen = op;
      }
    }
    return chosen;
  }

  /** An operation that is yet to be inserted may replace a setup, but takes its own time. */
  private void readSetups() {
    Arrays.fill(shortestToCome, Long.MAX_VALUE);
    for (int op : free) {
      for (int way = floor.firstWay[op]; way < floor.firstWay[op + 1] && !placed[op]; way++) {
        int machine = floor.machine[way];
        shortestToCome[machine] = Math.min(shortestToCome[machine], floor.duration[way]);
      }
    }
    for (int op = 0; op < floor.size; op++) {
      int machine = layout.machine(op);
      layout.setup[op] =
          placed[op]
              ? Math.min(shortestToCome[machine], floor.setup(machine, layout.before[op], op))
              : 0;
    }
  }

  private void take(Branch branch) {
    if (branch instanceof Range range) {
      ranges.from[range.op] = range.from;
      ranges.until[range.op] = range.until;
    } else if (branch instanceof Insertion insertion) {
      int op = floor.operation[insertion.way];
      int machine = floor.machine[insertion.way];
      layout.ways[op] = insertion.way;
      join(machine, op, nextOn(machine, insertion.behind));
      join(machine, insertion.behind, op);
      placed[op] = true;
      ranges.undecided[op] = false;
    }
  }

  private void takeBack(Branch branch) {
    if (branch instanceof Range range) {
      ranges.from[range.op] = range.oldFrom;
      ranges.until[range.op] = range.oldUntil;
    } else if (branch instanceof Insertion insertion) {
      int op = floor.operation[insertion.way];
      join(layout.machine(op), layout.before[op], layout.after[op]);
      layout.before[op] = floor.none;
      layout.after[op] = floor.none;
      placed[op] = false;
      ranges.undecided[op] = hasChoice(op);
    }
  }

  private boolean hasChoice(int op) {
    return floor.firstWay[op + 1] - floor.firstWay[op] > 1;
  }

  private int nextOn(int machine, int op) {
    return op == floor.none ? firstOn[machine] : layout.after[op];
  }

  private void join(int machine, int first, int second) {
    if (first == floor.none) {
      firstOn[machine] = second;
    } else {
      layout.after[first] = second;
    }
    layout.before[second] = first;
  }
}
