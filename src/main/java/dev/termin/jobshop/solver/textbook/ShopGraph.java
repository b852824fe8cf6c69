package dev.termin.jobshop.solver.textbook;

import dev.termin.core.IntList;
import dev.termin.core.TimeGrid;
import dev.termin.jobshop.model.Alternative;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Plan;
import dev.termin.jobshop.model.Precedence;
import dev.termin.jobshop.model.Target;
import dev.termin.jobshop.solver.common.Routes;
import dev.termin.jobshop.solver.common.Routes.Link;
import java.util.Arrays;

/**
 * A textbook shop's operations and hard limits as arrays, with times in grid steps. Nobody changes
 * the arrays. A machine with a fixed sequence is not contended, since links keep its operations
 * apart.
 */
final class ShopGraph extends Routes {
  /** Below any time, and safe to add times to. */
  static final long NEVER = Long.MIN_VALUE / 4;

  final long[] duration;
  final long[] release;

  /** The last start that keeps the deadline; the horizon if there is none. */
  final long[] lastStart;

  /** No operation of a schedule without needless waiting starts after this. */
  final long horizon;

  /** The machine on which the operation's place is still to be chosen, or {@link #NO_MACHINE}. */
  final int[] machine;

  final int[][] operationsOn;

  /** The operation's index in {@link #operationsOn}. */
  final int[] slot;

  ShopGraph(JobShop shop) {
    super(shop, precedence -> lagInSteps(shop, precedence));
    TimeGrid grid = shop.grid();
    duration = new long[size + 1];
    release = new long[size];
    machine = new int[size];
    for (int op = 0; op < size; op++) {
      Operation operation = shop.operations().get(op);
      Alternative only = operation.first();
      duration[op] = grid.stepsCovering(only.duration());
      release[op] = grid.stepsCovering(shop.releaseOf(op));
      boolean free = shop.machines().get(only.machine()).sequence().isEmpty();
      machine[op] = free && duration[op] > 0 ? only.machine() : NO_MACHINE;
    }
    horizon = horizon(shop);
    lastStart = new long[size];
    Arrays.setAll(lastStart, op -> lastStart(shop, op));
    slot = new int[size];
    operationsOn = queues(shop.machines().size());
  }

  int machineOf(int op) {
    return machine[op];
  }

  int machines() {
    return operationsOn.length;
  }

  /** The number of operations on the most contended machine. */
  int longestQueue() {
    return Arrays.stream(operationsOn).mapToInt(queue -> queue.length).max().orElse(0);
  }

  /** The first start that the operation's route and links allow, given the others' starts. */
  long readyTime(int op, long[] starts) {
    int before = routeBefore[op];
    long ready = before == none ? NEVER : starts[before] + duration[before];
    for (Link link : linksInto[op]) {
      ready = Math.max(ready, starts[link.before()] + duration[link.before()] + link.lag());
    }
    return ready;
  }

  /** The last start that the operation's route and links allow, given the others' starts. */
  long neededTime(int op, long[] starts) {
    long end = routeAfter[op] == none ? -NEVER : starts[routeAfter[op]];
    for (Link link : linksFrom[op]) {
      end = Math.min(end, starts[link.after()] - link.lag());
    }
    return end - duration[op];
  }

  /** Narrows windows of starts to what the routes and links leave of them. */
  void narrowByPrecedences(long[] earliest, long[] latest) {
    for (int op : precedenceOrder) {
      earliest[op] = Math.max(earliest[op], readyTime(op, earliest));
    }
    for (int i = size - 1; i >= 0; i--) {
      int op = precedenceOrder[i];
      latest[op] = Math.min(latest[op], neededTime(op, latest));
    }
  }

  /** The duration is rounded up to steps already, and what that adds counts toward the lag. */
  private static long lagInSteps(JobShop shop, Precedence precedence) {
    long duration = shop.operations().get(precedence.before()).first().duration();
    return shop.grid().stepsCovering(duration + precedence.lag())
        - shop.grid().stepsCovering(duration);
  }

  private long horizon(JobShop shop) {
    long lastWait = Arrays.stream(release).max().orElse(0);
    for (Operation operation : shop.operations()) {
      Target target = operation.target();
      if (target != null) {
        lastWait = Math.max(lastWait, shop.grid().stepsCovering(target.dueFrom()));
      }
    }
    return lastWait
        + Arrays.stream(duration).sum()
        + Arrays.stream(linksInto).flatMap(Arrays::stream).mapToLong(Link::lag).sum();
  }

  private long lastStart(JobShop shop, int op) {
    Operation operation = shop.operations().get(op);
    Plan pin = operation.pin();
    long ticks = shop.deadlineOf(op) - operation.first().duration();
    return Math.min(
        horizon, shop.grid().stepsWithin(pin == null ? ticks : Math.min(ticks, pin.start())));
  }

  private int[][] queues(int machines) {
    IntList[] queues = new IntList[machines];
    Arrays.setAll(queues, unused -> new IntList());
    for (int op = 0; op < size; op++) {
      if (machine[op] != NO_MACHINE) {
        slot[op] = queues[machine[op]].size();
        queues[machine[op]].add(op);
      }
    }
    return Arrays.stream(queues).map(IntList::toArray).toArray(int[][]::new);
  }
}
