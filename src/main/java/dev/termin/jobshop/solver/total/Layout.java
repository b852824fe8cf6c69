package dev.termin.jobshop.solver.total;

import static dev.termin.jobshop.solver.common.Routes.NO_MACHINE;

import dev.termin.core.WorkingTime;
import dev.termin.jobshop.model.ShopSchedule;
import dev.termin.jobshop.solver.common.Routes;
import dev.termin.jobshop.solver.common.SequencedShop;
import dev.termin.jobshop.solver.floor.Arrangement;
import dev.termin.jobshop.solver.floor.Floor;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** A schedule being worked on: ways, sequences, setups and times, by operation. Not thread-safe. */
final class Layout {
  final Floor floor;
  final SequencedShop sequences;
  final int[] before;
  final int[] after;
  final int[] ways;
  final long[] setup;
  final long[] start;
  final long[] end;

  Layout(Floor floor) {
    this.floor = floor;
    sequences = new SequencedShop(floor, floor.machines);
    before = sequences.machineBefore;
    after = sequences.machineAfter;
    ways = Arrays.copyOf(floor.firstWay, floor.size);
    setup = new long[floor.size];
    start = new long[floor.size + 1];
    end = new long[floor.size + 1];
  }

  /** Takes the ways and sequences, and leaves the times to the caller. */
  void load(Arrangement arrangement) {
    System.arraycopy(arrangement.ways(), 0, ways, 0, floor.size);
    sequences.load(arrangement.order(), this::machine);
    for (int op = 0; op < floor.size; op++) {
      readSetup(op);
    }
  }

  void load(ShopSchedule schedule) {
    load(Arrangement.of(floor, schedule));
    for (int op = 0; op < floor.size; op++) {
      startAt(op, schedule.start(op));
    }
  }

  ShopSchedule toSchedule() {
    return floor.toSchedule(start, ways);
  }

  int machine(int op) {
    return floor.machine[ways[op]];
  }

  void startAt(int op, long time) {
    start[op] = time;
    end[op] = floor.end(ways[op], time);
  }

  /** The first valid start from a time on, after the operation's release and all before it. */
  long firstStart(int op, long from) {
    long ready = Math.max(Math.max(from, floor.release[op]), floor.readyTime(op, end));
    return floor.startFrom(ways[op], Math.max(ready, setUpAt(op, end[before[op]])));
  }

  /** When the operation's machine is set up for it, if it is free from a time on. */
  long setUpAt(int op, long free) {
    WorkingTime time = floor.workingTime(ways[op]);
    return setup[op] == 0 || free >= Floor.OPEN
        ? free
        : time.completes(time.workBefore(free) + setup[op]);
  }

  /** When the operation's machine must be free for it to start at a time. */
  long freeBy(int op, long at) {
    WorkingTime time = floor.workingTime(ways[op]);
    return setup[op] == 0 || at >= Floor.OPEN
        ? at
        : time.resumesAfter(time.workBefore(at) - setup[op]);
  }

  boolean keepsLimits(int op) {
    return start[op] <= floor.lastStart[op] && end[op] <= floor.deadline[op];
  }

  /** Starts each operation as soon as it can from a time on, and tells if that keeps the limits. */
  boolean startAllFrom(IntToLongFunction from) {
    for (int op : sequences.order) {
      startAt(op, firstStart(op, from.applyAsLong(op)));
      if (!keepsLimits(op)) {
        return false;
      }
    }
    return true;
  }

  /** Puts the operation behind another, or else first, on the way's machine. Times stay. */
  void move(int op, int way, int behind) {
    int follower = after[op];
    ways[op] = way;
    sequences.moveBetween(op, floor.machine[way], behind);
    readSetup(follower);
    readSetup(op);
    readSetup(after[op]);
  }

  /**
   * Whether the present times show that such a move closes no cycle: what is to come before the
   * operation does not wait for its successors, and the reverse.
   */
  boolean canMove(int op, int way, int behind) {
    if (floor.machine[way] == NO_MACHINE || behind == op) {
      return false;
    }
    int ahead = sequences.nextOn(floor.machine[way], behind);
    if (ahead == op
        || mayLead(floor.routeAfter[op], behind)
        || mayLead(ahead, floor.routeBefore[op])) {
      return false;
    }
    for (Routes.Link link : floor.linksFrom[op]) {
      if (mayLead(link.after(), behind)) {
        return false;
      }
    }
    for (Routes.Link link : floor.linksInto[op]) {
      if (mayLead(ahead, link.before())) {
        return false;
      }
    }
    return true;
  }

  private boolean mayLead(int op, int other) {
    return op != floor.none && other != floor.none && (op == other || end[op] <= start[other]);
  }

  private void readSetup(int op) {
    if (op != floor.none) {
      setup[op] = floor.setup(machine(op), before[op], op);
    }
  }
}
