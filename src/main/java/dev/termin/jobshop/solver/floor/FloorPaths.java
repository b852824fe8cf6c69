package dev.termin.jobshop.solver.floor;

import static dev.termin.jobshop.solver.floor.Floor.OPEN;

import dev.termin.core.IntList;
import dev.termin.jobshop.solver.common.Routes;
import dev.termin.jobshop.solver.common.SequencedShop;
import java.util.SplittableRandom;

/**
 * An {@link Arrangement} that can be changed one move at a time, with every operation's earliest
 * and latest times inside some {@link FloorWindows}. Not thread-safe.
 */
final class FloorPaths {
  final SequencedShop shop;
  final FloorWindows windows;
  final int[] ways;
  final long[] start;
  final long[] end;
  final long[] latestStart;

  /** The operation that passes its own limit by the most, once {@link #overrun} has been asked. */
  int latestOperation;

  private final Floor floor;

  FloorPaths(FloorPenalties penalties) {
    floor = penalties.floor;
    shop = new SequencedShop(floor, floor.machines);
    windows = new FloorWindows(penalties);
    ways = new int[floor.size];
    start = new long[floor.size + 1];
    end = new long[floor.size + 1];
    latestStart = new long[floor.size + 1];
    latestStart[floor.none] = OPEN;
  }

  void load(Arrangement arrangement) {
    System.arraycopy(arrangement.ways(), 0, ways, 0, floor.size);
    shop.load(arrangement.order(), op -> floor.machine[ways[op]]);
  }

  Arrangement arrangement() {
    return new Arrangement(shop.order.clone(), ways.clone());
  }

  /** Computes everything anew for the windows of a level. */
  void aimAt(double level) {
    windows.at(level);
    update(0, floor.size - 1);
  }

  /** Moves an operation to a way, behind another operation on that machine or else first. */
  void move(int way, int before) {
    int op = floor.operation[way];
    int from = shop.position[op];
    int after = shop.nextOn(floor.machine[way], before);
    int first = before == floor.none || shop.position[before] < from ? from : shop.position[before];
    int other = after != floor.none && shop.position[after] < from ? shop.position[after] : first;
    ways[op] = way;
    shop.moveBetween(op, floor.machine[way], before);
    update(Math.min(from, other), Math.max(from, other));
  }

  /** The first start that the way's window, route and links allow. */
  long readyOffMachine(int way) {
    return Math.max(windows.earliest[way], floor.readyTime(floor.operation[way], end));
  }

  /** The last start that the way's window, route and links allow. */
  long latestOffMachine(int way) {
    return Math.min(
        windows.latest[way],
        floor.startToEndBy(way, floor.neededTime(floor.operation[way], latestStart)));
  }

  /** The last start that leaves the next operation on the machine its own. */
  long latestBefore(int way, int next, long latestOfNext) {
    return next == floor.none
        ? OPEN
        : floor.startToEndBy(way, floor.endBefore(way, next, latestOfNext));
  }

  /** The most by which an operation passes its own limit; 0 or less if all windows are kept. */
  long overrun(SplittableRandom random) {
    long worst = Long.MIN_VALUE;
    for (int op = 0, ties = 0; op < floor.size; op++) {
      long over = Math.max(start[op] - windows.startBy[op], end[op] - windows.endBy[op]);
      if (over >= worst) {
        ties = over > worst ? 1 : ties + 1;
        worst = over;
        latestOperation = ties == 1 || random.nextInt(ties) == 0 ? op : latestOperation;
      }
    }
    return worst;
  }

  /** Lists, last first, what {@link #latestOperation} waits for; among equals at random. */
  void criticalPath(IntList path, SplittableRandom random) {
    path.clear();
    for (int op = latestOperation; op != floor.none; op = cause(op, random)) {
      path.add(op);
    }
  }

  private int cause(int op, SplittableRandom random) {
    int way = ways[op];
    int onMachine = shop.machineBefore[op];
    boolean machineHolds =
        onMachine != floor.none && floor.startAfter(way, 0, onMachine, end[onMachine]) == start[op];
    int offMachine = floor.routeBefore[op];
    long ready = end[offMachine];
    for (Routes.Link link : floor.linksInto[op]) {
      if (end[link.before()] + link.lag() >= ready) {
        ready = end[link.before()] + link.lag();
        offMachine = link.before();
      }
    }
    boolean routeHolds = offMachine != floor.none && floor.startFrom(way, ready) == start[op];
    if (machineHolds && (!routeHolds || random.nextBoolean())) {
      return onMachine;
    }
    return routeHolds ? offMachine : floor.none;
  }

  private void update(int from, int to) {
    int[] order = shop.order;
    for (int i = from; i < order.length; i++) {
      int op = order[i];
      int way = ways[op];
      int before = shop.machineBefore[op];
      start[op] = floor.startAfter(way, readyOffMachine(way), before, end[before]);
      end[op] = floor.end(way, start[op]);
    }
    for (int i = to; i >= 0; i--) {
      int op = order[i];
      int way = ways[op];
      int next = shop.machineAfter[op];
      long needed = floor.neededTime(op, latestStart);
      if (next != floor.none) {
        needed = Math.min(needed, floor.endBefore(way, next, latestStart[next]));
      }
      latestStart[op] = Math.min(windows.latest[way], floor.startToEndBy(way, needed));
    }
  }
}
