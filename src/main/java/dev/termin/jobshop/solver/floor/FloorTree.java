package dev.termin.jobshop.solver.floor;

import static dev.termin.jobshop.solver.common.Routes.NO_MACHINE;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.IntList;
import dev.termin.core.Sorting;
import dev.termin.core.WorkingTime;
import dev.termin.jobshop.model.ShopSchedule;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The exact search for a real shop floor under a minimax objective. Blocks and edge finding do not
 * hold with setups and breaks, so it builds schedules in the order of time, depth first: each
 * branch starts one more operation, in one of its ways, as early as the windows of a level just
 * below the best allow. Exponential; it proves some twenty operations. Not thread-safe.
 */
final class FloorTree {
  /** Beyond this the tree has no hope, and its nodes grow dear. */
  static final int MOST_OPERATIONS = 200;

  private final Floor floor;
  private final Incumbent<ShopSchedule> incumbent;
  private final String method;
  private final FloorWindows windows;
  private final FloorTiming timing;
  private final LoadBound load;
  private final int[] rank;
  private final boolean[] needsNoSetups;

  // By depth: the ways still to try, the most promising last; and what was taken.
  private final IntList[] branches;
  private final int[] order;
  private final int[] machineBefore;

  // By operation.
  private final int[] ways;
  private final boolean[] done;
  private final long[] start;
  private final long[] end;

  private final int[] lastOnMachine;
  private final long[] earliest;
  private int depth;
  private double level = Double.NaN;

  FloorTree(FloorPenalties penalties, Incumbent<ShopSchedule> incumbent, String method) {
    floor = penalties.floor;
    this.incumbent = incumbent;
    this.method = method;
    windows = new FloorWindows(penalties);
    timing = new FloorTiming(penalties);
    load = new LoadBound(floor);
    rank = new int[floor.size];
    needsNoSetups = new boolean[floor.size];
    for (int i = 0; i < floor.size; i++) {
      rank[floor.precedenceOrder[i]] = i;
      needsNoSetups[i] =
          IntStream.range(floor.firstWay[i], floor.firstWay[i + 1])
              .noneMatch(way -> floor.hasSetups(floor.machine[way]));
    }
    branches = new IntList[floor.size + 1];
    Arrays.setAll(branches, unused -> new IntList());
    order = new int[floor.size];
    machineBefore = new int[floor.size];
    ways = new int[floor.size];
    done = new boolean[floor.size + 1];
    start = new long[floor.size];
    end = new long[floor.size + 1];
    lastOnMachine = new int[floor.machines];
    earliest = new long[floor.operation.length];
  }

  /** Searches until the turn is over or the tree is. */
  void advance(Budget turn) {
    while (!incumbent.isClosed() && turn.spend(1)) {
      if (incumbent.valueToReach() != level) {
        // Narrower windows start the operations at other times, so nothing of the old tree holds.
        restart();
      } else if (!branches[depth].isEmpty()) {
        take(branches[depth].removeLast());
        visit();
      } else if (depth > 0) {
        takeBack();
      } else {
        incumbent.raiseBound(Math.nextUp(level));
      }
    }
  }

  private void restart() {
    level = incumbent.valueToReach();
    windows.at(level);
    depth = 0;
    Arrays.fill(done, false);
    done[floor.none] = true;
    Arrays.fill(lastOnMachine, floor.none);
    visit();
  }

  private void visit() {
    branches[depth].clear();
    if (depth == floor.size) {
      double objective = timing.evaluate(new Arrangement(order, ways), level, FloorTiming.EXACT);
      incumbent.offer(objective, method, () -> floor.toSchedule(timing.start, ways));
    } else if (restMayFit()) {
      listBranches();
    }
  }

  private boolean restMayFit() {
    long now = depth == 0 ? 0 : start[order[depth - 1]];
    for (int op : floor.precedenceOrder) {
      if (done[op]) {
        continue;
      }
      long ready = Math.max(now, floor.readyTime(op, end));
      end[op] = WorkingTime.NEVER;
      for (int way = floor.firstWay[op]; way < floor.firstWay[op + 1]; way++) {
        long from = Math.max(Math.max(ready, windows.earliest[way]), end[lastOn(way)]);
        earliest[way] = floor.startFrom(way, from);
        if (earliest[way] <= windows.latest[way]) {
          end[op] = Math.min(end[op], floor.end(way, earliest[way]));
        }
      }
    }
    return load.mayFit(earliest, windows.latest, op -> done[op]);
  }

  private void listBranches() {
    IntList open = new IntList();
    // Waiting past the end of what could be done meanwhile gains nothing, unless setups come into
    // it.
    long noUseFrom = Long.MAX_VALUE;
    for (int way = 0; way < floor.operation.length; way++) {
      if (isFree(floor.operation[way])) {
        long at = startOf(way);
        earliest[way] = at;
        if (at <= windows.latest[way] && floor.end(way, at) <= Floor.OPEN) {
          open.add(way);
          if (needsNoSetups[floor.operation[way]]) {
            noUseFrom = Math.min(noUseFrom, Math.max(at + 1, floor.end(way, at)));
          }
        }
      }
    }
    long[] lateFirst =
        IntStream.of(open.toArray())
            .mapToLong(way -> -earliest[way] - windows.latest[way] / 2)
            .toArray();
    for (int index : Sorting.ascending(lateFirst)) {
      int way = open.get(index);
      if (earliest[way] < noUseFrom && comesNext(floor.operation[way], earliest[way])) {
        branches[depth].add(way);
      }
    }
  }

  /** Each schedule is built once: by start, and among equal starts in the order of precedence. */
  private boolean comesNext(int op, long at) {
    int last = depth == 0 ? floor.none : order[depth - 1];
    return last == floor.none || at > start[last] || (at == start[last] && rank[op] > rank[last]);
  }

  private boolean isFree(int op) {
    return !done[op]
        && done[floor.routeBefore[op]]
        && Arrays.stream(floor.linksInto[op]).allMatch(link -> done[link.before()]);
  }

  private long startOf(int way) {
    long ready = Math.max(windows.earliest[way], floor.readyTime(floor.operation[way], end));
    return floor.startAfter(way, ready, lastOn(way), end[lastOn(way)]);
  }

  private void take(int way) {
    int op = floor.operation[way];
    start[op] = startOf(way);
    end[op] = floor.end(way, start[op]);
    ways[op] = way;
    done[op] = true;
    machineBefore[depth] = lastOn(way);
    order[depth++] = op;
    if (floor.machine[way] != NO_MACHINE) {
      lastOnMachine[floor.machine[way]] = op;
    }
  }

  private void takeBack() {
    int op = order[--depth];
    done[op] = false;
    if (floor.machine[ways[op]] != NO_MACHINE) {
      lastOnMachine[floor.machine[ways[op]]] = machineBefore[depth];
    }
  }

  private int lastOn(int way) {
    return floor.machine[way] == NO_MACHINE ? floor.none : lastOnMachine[floor.machine[way]];
  }
}
