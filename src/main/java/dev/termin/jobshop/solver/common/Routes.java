package dev.termin.jobshop.solver.common;

import dev.termin.core.RankQueue;
import dev.termin.core.Sorting;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Machine;
import dev.termin.jobshop.model.Order;
import dev.termin.jobshop.model.Precedence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/**
 * What must come before what in a job shop, as arrays that nobody changes.
 *
 * <p>Index {@link #none} stands for "no operation", so that loops need no test for it. Precedences
 * and fixed machine sequences become links.
 */
public class Routes {
  /** The machine of an operation that contends for none. */
  public static final int NO_MACHINE = -1;

  /** A precedence outside the routes: {@code after} starts at least {@code lag} after the end. */
  public record Link(int before, int after, long lag) {}

  public final int size;
  public final int none;
  public final int[] routeBefore;
  public final int[] routeAfter;
  public final boolean hasLinks;
  public final Link[][] linksInto;
  public final Link[][] linksFrom;

  /** All operations, each after those that must precede it. */
  public final int[] precedenceOrder;

  /**
   * Reads the shop.
   *
   * @param lag a precedence's lag, in the unit of time that the solver uses
   */
  protected Routes(JobShop shop, ToLongFunction<Precedence> lag) {
    size = shop.operations().size();
    none = size;
    precedenceOrder = shop.precedenceGraph().topologicalOrder();
    if (precedenceOrder.length < size) {
      throw new IllegalArgumentException("The precedences have a cycle");
    }
    routeBefore = new int[size];
    routeAfter = new int[size];
    for (Order order : shop.orders()) {
      for (int op = order.first(); op <= order.last(); op++) {
        routeBefore[op] = op == order.first() ? none : op - 1;
        routeAfter[op] = op == order.last() ? none : op + 1;
      }
    }
    List<Link> links = new ArrayList<>();
    for (Precedence precedence : shop.precedences()) {
      links.add(new Link(precedence.before(), precedence.after(), lag.applyAsLong(precedence)));
    }
    for (Machine fixed : shop.machines()) {
      for (int i = 1; i < fixed.sequence().size(); i++) {
        links.add(new Link(fixed.sequence().get(i - 1), fixed.sequence().get(i), 0));
      }
    }
    hasLinks = !links.isEmpty();
    linksInto = group(links, Link::after);
    linksFrom = group(links, Link::before);
  }

  /** How many operations must directly precede this one. */
  public final int countBefore(int op) {
    return (routeBefore[op] == none ? 0 : 1) + linksInto[op].length;
  }

  /** The operations, each after those that must precede it, and otherwise least key first. */
  public final int[] orderBy(long[] keys) {
    int[] rank = new int[size];
    int[] byKey = Sorting.ascending(Arrays.copyOf(keys, size));
    int[] waitingFor = new int[size];
    RankQueue free = new RankQueue(size);
    for (int i = 0; i < size; i++) {
      rank[byKey[i]] = i;
      waitingFor[byKey[i]] = countBefore(byKey[i]);
      if (waitingFor[byKey[i]] == 0) {
        free.add(i);
      }
    }
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int op = byKey[free.least()];
      free.remove(rank[op]);
      order[i] = op;
      if (routeAfter[op] != none && --waitingFor[routeAfter[op]] == 0) {
        free.add(rank[routeAfter[op]]);
      }
      for (Link link : linksFrom[op]) {
        if (--waitingFor[link.after] == 0) {
          free.add(rank[link.after]);
        }
      }
    }
    return order;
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
}
