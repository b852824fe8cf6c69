package dev.termin.scheduling.specialist.jobshop.graph;

import dev.termin.core.IntList;
import dev.termin.core.TimeGrid;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import dev.termin.scheduling.timing.PrecedenceNetwork.Arc;
import java.util.Arrays;

/**
 * A classic job shop's operations and hard limits as arrays, with times in grid steps. Nobody
 * changes the arrays. A machine with a fixed sequence is not contended, since links keep its
 * operations apart.
 */
public final class DisjunctiveGraph extends PrecedenceNetwork {
  /** Below any time, and safe to add times to. */
  public static final long NEVER = Long.MIN_VALUE / 4;

  public final long[] duration;
  public final long[] release;

  /** The last start that keeps the deadline; the horizon if there is none. */
  public final long[] lastStart;

  /** No operation of a schedule without needless waiting starts after this. */
  final long horizon;

  /**
   * The machine on which the operation's place is still to be chosen, or {@link Mode#NO_MACHINE}.
   */
  public final int[] machine;

  public final int[][] operationsOn;

  /** The operation's index in {@link #operationsOn}. */
  public final int[] slot;

  public DisjunctiveGraph(Model shop) {
    super(shop, precedence -> lagInSteps(shop, precedence));
    TimeGrid grid = shop.grid();
    duration = new long[size + 1];
    release = new long[size];
    machine = new int[size];
    for (int op = 0; op < size; op++) {
      Task operation = shop.tasks().get(op);
      Mode only = operation.first();
      duration[op] = grid.stepsCovering(only.duration());
      release[op] = grid.stepsCovering(shop.releaseOf(op));
      boolean free = shop.machines().get(only.machine()).sequence().isEmpty();
      machine[op] = free && duration[op] > 0 ? only.machine() : Mode.NO_MACHINE;
    }
    horizon = horizon(shop);
    lastStart = new long[size];
    Arrays.setAll(lastStart, op -> lastStart(shop, op));
    slot = new int[size];
    operationsOn = queues(shop.machines().size());
  }

  public int machineOf(int op) {
    return machine[op];
  }

  public int machines() {
    return operationsOn.length;
  }

  /** The number of operations on the most contended machine. */
  public int longestQueue() {
    return Arrays.stream(operationsOn).mapToInt(queue -> queue.length).max().orElse(0);
  }

  /** The first start that the operation's route and links allow, given the others' starts. */
  public long readyTime(int op, long[] starts) {
    int before = routeBefore[op];
    long ready = before == none ? NEVER : starts[before] + duration[before];
    for (Arc link : arcsInto[op]) {
      ready = Math.max(ready, starts[link.before()] + duration[link.before()] + link.lag());
    }
    return ready;
  }

  /** The last start that the operation's route and links allow, given the others' starts. */
  public long neededTime(int op, long[] starts) {
    long end = routeAfter[op] == none ? -NEVER : starts[routeAfter[op]];
    for (Arc link : arcsFrom[op]) {
      end = Math.min(end, starts[link.after()] - link.lag());
    }
    return end - duration[op];
  }

  /** Narrows windows of starts to what the routes and links leave of them. */
  public void narrowByPrecedences(long[] earliest, long[] latest) {
    for (int op : precedenceOrder) {
      earliest[op] = Math.max(earliest[op], readyTime(op, earliest));
    }
    for (int i = size - 1; i >= 0; i--) {
      int op = precedenceOrder[i];
      latest[op] = Math.min(latest[op], neededTime(op, latest));
    }
  }

  /** The duration is rounded up to steps already, and what that adds counts toward the lag. */
  private static long lagInSteps(Model shop, Link precedence) {
    long duration = shop.tasks().get(precedence.before()).first().duration();
    return shop.grid().stepsCovering(duration + precedence.lag())
        - shop.grid().stepsCovering(duration);
  }

  private long horizon(Model shop) {
    long lastWait = Arrays.stream(release).max().orElse(0);
    for (Task operation : shop.tasks()) {
      Target target = operation.target();
      if (target != null) {
        lastWait = Math.max(lastWait, shop.grid().stepsCovering(target.dueFrom()));
      }
    }
    return lastWait
        + Arrays.stream(duration).sum()
        + Arrays.stream(arcsInto).flatMap(Arrays::stream).mapToLong(Arc::lag).sum();
  }

  private long lastStart(Model shop, int op) {
    Task operation = shop.tasks().get(op);
    Plan pin = operation.pin();
    long ticks = shop.deadlineOf(op) - operation.first().duration();
    return Math.min(
        horizon, shop.grid().stepsWithin(pin == null ? ticks : Math.min(ticks, pin.start())));
  }

  private int[][] queues(int machines) {
    IntList[] queues = new IntList[machines];
    Arrays.setAll(queues, unused -> new IntList());
    for (int op = 0; op < size; op++) {
      if (machine[op] != Mode.NO_MACHINE) {
        slot[op] = queues[machine[op]].size();
        queues[machine[op]].add(op);
      }
    }
    return Arrays.stream(queues).map(IntList::toArray).toArray(int[][]::new);
  }
}
