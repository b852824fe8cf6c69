package dev.termin.scheduling.specialist.flexible;

import static dev.termin.scheduling.timing.Instance.OPEN;

import dev.termin.core.IntList;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.MachineSequences;
import dev.termin.scheduling.timing.Penalties;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import dev.termin.scheduling.timing.Selection;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.SplittableRandom;

/**
 * A {@link Selection} that can be changed one move at a time, with every operation's earliest and
 * latest times inside some {@link TimeWindows}. Not thread-safe.
 */
final class CriticalPaths {
  final MachineSequences shop;
  final TimeWindows windows;
  final int[] modes;
  final long[] start;
  final long[] end;
  final long[] latestStart;

  /** The operation that passes its own limit by the most, once {@link #overrun} has been asked. */
  int latestOperation;

  private final Instance instance;

  // By operation: the first start and the last end that its route and links allow.
  private final long[] ready;
  private final long[] needed;

  CriticalPaths(Penalties penalties) {
    instance = penalties.instance;
    shop = new MachineSequences(instance, instance.machines);
    windows = new TimeWindows(penalties);
    modes = new int[instance.size];
    start = new long[instance.size + 1];
    end = new long[instance.size + 1];
    latestStart = new long[instance.size + 1];
    latestStart[instance.none] = OPEN;
    ready = new long[instance.size];
    needed = new long[instance.size];
  }

  void load(Selection selection) {
    System.arraycopy(selection.modes(), 0, modes, 0, instance.size);
    shop.load(selection.order(), op -> instance.machine[modes[op]]);
  }

  Selection selection() {
    return new Selection(shop.order.clone(), modes.clone());
  }

  /** Computes everything anew for the windows of a threshold. */
  void aimAt(double threshold) {
    windows.at(threshold);
    update(0, instance.size - 1);
  }

  /** Moves an operation to a mode, behind another operation on that machine or else first. */
  void move(int mode, int before) {
    int op = instance.taskOf[mode];
    int from = shop.position[op];
    int after = shop.nextOn(instance.machine[mode], before);
    int first =
        before == instance.none || shop.position[before] < from ? from : shop.position[before];
    int other =
        after != instance.none && shop.position[after] < from ? shop.position[after] : first;
    modes[op] = mode;
    shop.moveBetween(op, instance.machine[mode], before);
    update(Math.min(from, other), Math.max(from, other));
  }

  /** The first start that the mode's window, route and links allow. */
  long readyOffMachine(int mode) {
    return Math.max(windows.earliest[mode], ready[instance.taskOf[mode]]);
  }

  /** The last start that the mode's window, route and links allow. */
  long latestOffMachine(int mode) {
    return Math.min(
        windows.latest[mode], instance.startToEndBy(mode, needed[instance.taskOf[mode]]));
  }

  /** The last start that leaves the next operation on the machine its own. */
  long latestBefore(int mode, int next, long latestOfNext) {
    return next == instance.none
        ? OPEN
        : instance.startToEndBy(mode, instance.endBefore(mode, next, latestOfNext));
  }

  /** The most by which an operation passes its own limit; 0 or less if all windows are kept. */
  long overrun(SplittableRandom random) {
    long worst = Long.MIN_VALUE;
    for (int op = 0, ties = 0; op < instance.size; op++) {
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
    for (int op = latestOperation; op != instance.none; op = cause(op, random)) {
      path.add(op);
    }
  }

  private int cause(int op, SplittableRandom random) {
    int mode = modes[op];
    int onMachine = shop.machineBefore[op];
    boolean machineHolds =
        onMachine != instance.none
            && instance.startAfter(mode, 0, onMachine, end[onMachine]) == start[op];
    int offMachine = instance.routeBefore[op];
    long ready = end[offMachine];
    for (PrecedenceNetwork.Arc link : instance.arcsInto[op]) {
      if (end[link.before()] + link.lag() >= ready) {
        ready = end[link.before()] + link.lag();
        offMachine = link.before();
      }
    }
    boolean routeHolds =
        offMachine != instance.none && instance.startFrom(mode, ready) == start[op];
    if (machineHolds && (!routeHolds || random.nextBoolean())) {
      return onMachine;
    }
    return routeHolds ? offMachine : instance.none;
  }

  private void update(int from, int to) {
    int[] order = shop.order;
    for (int i = from; i < order.length; i++) {
      int op = order[i];
      int mode = modes[op];
      int before = shop.machineBefore[op];
      ready[op] = instance.readyTime(op, end);
      start[op] = instance.startAfter(mode, readyOffMachine(mode), before, end[before]);
      end[op] = instance.end(mode, start[op]);
    }
    for (int i = to; i >= 0; i--) {
      int op = order[i];
      int mode = modes[op];
      int next = shop.machineAfter[op];
      needed[op] = instance.neededTime(op, latestStart);
      long endBy =
          next == instance.none
              ? needed[op]
              : Math.min(needed[op], instance.endBefore(mode, next, latestStart[next]));
      latestStart[op] = Math.min(windows.latest[mode], instance.startToEndBy(mode, endBy));
    }
  }
}
