package dev.termin.jobshop.solver;

import dev.termin.core.IntList;
import dev.termin.core.Sorting;
import dev.termin.core.TimeGrid;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Operation;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.Precedence;
import dev.termin.jobshop.model.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A job shop's operations, precedences and hard limits as arrays, with times in grid steps. Nobody
 * changes the arrays.
 *
 * <p>Index {@link #none} stands for "no operation", so that loops need no test for it. A fixed
 * machine sequence becomes links, and its machine is then no longer contended.
 */
final class ShopGraph {
  static final int NO_MACHINE = -1;

  /** Below any time, and safe to add times to. */
  static final long NEVER = Long.MIN_VALUE / 4;

  /** A precedence outside the routes: {@code after} starts at least {@code lag} after the end. */
  record Link(int before, int after, long lag) {}

  final int size;
  final int none;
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

  final int[] routeBefore;
  final int[] routeAfter;
  final boolean hasLinks;
  final Link[][] linksInto;
  final Link[][] linksFrom;

  /** All operations, each after those that must precede it. */
  final int[] precedenceOrder;

  ShopGraph(JobShop shop) {
    TimeGrid grid = shop.grid();
    List<Operation> operations = shop.operations();
    size = operations.size();
    none = size;
    precedenceOrder = shop.precedenceGraph().topologicalOrder();
    if (precedenceOrder.length < size) {
      throw new IllegalArgumentException("The precedences have a cycle");
    }
    duration = new long[size + 1];
    release = new long[size];
    machine = new int[size];
    routeBefore = new int[size];
    routeAfter = new int[size];
    for (int op = 0; op < size; op++) {
      Operation operation = operations.get(op);
      Order order = shop.orders().get(operation.order());
      duration[op] = grid.stepsCovering(operation.duration());
      long released = Math.max(operation.limits().release(), order.limits().release());
      release[op] = grid.stepsCovering(Math.max(0, released));
      boolean free = shop.machines().get(operation.machine()).sequence().isEmpty();
      machine[op] = free && duration[op] > 0 ? operation.machine() : NO_MACHINE;
      routeBefore[op] = op == order.first() ? none : op - 1;
      routeAfter[op] = op == order.last() ? none : op + 1;
    }
    List<Link> links = links(shop);
    hasLinks = !links.isEmpty();
    linksInto = group(links, Link::after);
    linksFrom = group(links, Link::before);
    horizon = horizon(shop, links);
    lastStart = new long[size];
    Arrays.setAll(lastStart, op -> lastStart(shop, op));
    slot = new int[size];
    operationsOn = queues(shop.machines().size());
  }

  int machines() {
    return operationsOn.length;
  }

  /** The number of operations on the most contended machine. */
  int longestQueue() {
    return Arrays.stream(operationsOn).mapToInt(queue -> queue.length).max().orElse(0);
  }

  /**
   * The operations by start time, in an order that keeps the precedences where starts are equal.
   */
  int[] orderByStart(long[] starts) {
    long[] keys = IntStream.of(precedenceOrder).mapToLong(op -> starts[op]).toArray();
    return IntStream.of(Sorting.ascending(keys)).map(i -> precedenceOrder[i]).toArray();
  }

  /** The first start that the operation's route and links allow, given the others' starts. */
  long readyTime(int op, long[] starts) {
    int before = routeBefore[op];
    long ready = before == none ? NEVER : starts[before] + duration[before];
    for (Link link : linksInto[op]) {
      ready = Math.max(ready, starts[link.before] + duration[link.before] + link.lag);
    }
    return ready;
  }

  /** The last start that the operation's route and links allow, given the others' starts. */
  long neededTime(int op, long[] starts) {
    long end = routeAfter[op] == none ? -NEVER : starts[routeAfter[op]];
    for (Link link : linksFrom[op]) {
      end = Math.min(end, starts[link.after] - link.lag);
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

  private List<Link> links(JobShop shop) {
    List<Link> links = new ArrayList<>();
    for (Precedence precedence : shop.precedences()) {
      int before = precedence.before();
      long span = shop.operations().get(before).duration() + precedence.lag();
      long lag = shop.grid().stepsCovering(span) - duration[before];
      links.add(new Link(before, precedence.after(), lag));
    }
    for (Machine fixed : shop.machines()) {
      for (int i = 1; i < fixed.sequence().size(); i++) {
        links.add(new Link(fixed.sequence().get(i - 1), fixed.sequence().get(i), 0));
      }
    }
    return links;
  }

  private Link[][] group(List<Link> links, ToIntFunction<Link> key) {
    int[] count = new int[size];
    links.forEach(link -> count[key.applyAsInt(link)]++);
    Link[] empty = {};
    Link[][] groups = new Link[size][];
    Arrays.setAll(groups, op -> count[op] == 0 ? empty : new Link[count[op]]);
    for (Link link : links) {
      int op = key.applyAsInt(link);
      groups[op][--count[op]] = link;
    }
    return groups;
  }

  private long horizon(JobShop shop, List<Link> links) {
    long lastWait = Arrays.stream(release).max().orElse(0);
    for (Operation operation : shop.operations()) {
      Target target = operation.target();
      if (target != null) {
        lastWait = Math.max(lastWait, shop.grid().stepsCovering(target.dueFrom()));
      }
    }
    return lastWait + Arrays.stream(duration).sum() + links.stream().mapToLong(Link::lag).sum();
  }

  private long lastStart(JobShop shop, int op) {
    Operation operation = shop.operations().get(op);
    long orderDeadline = shop.orders().get(operation.order()).limits().deadline();
    long deadline = Math.min(operation.limits().deadline(), orderDeadline);
    return Math.min(horizon, shop.grid().stepsWithin(deadline - operation.duration()));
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
