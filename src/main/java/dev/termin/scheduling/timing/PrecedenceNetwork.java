package dev.termin.scheduling.timing;

import dev.termin.core.PrecedenceGraph;
import dev.termin.core.RankQueue;
import dev.termin.core.Sorting;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/**
 * What must come wholly before what, as arrays that nobody changes.
 *
 * <p>Index {@link #none} stands for "no task", so that loops need no test for it. A route's steps
 * without a lag are kept apart, as the hot loops meet little else. Other ordering links, and fixed
 * machine sequences, become arcs. A leading link lets its tasks overlap, and only decides which
 * comes first in an order.
 */
public class PrecedenceNetwork {
  /** {@code after} starts at least {@code lag} after the end of {@code before}. */
  public record Arc(int before, int after, long lag) {}

  public final int size;
  public final int none;
  public final int[] routeBefore;
  public final int[] routeAfter;
  public final boolean hasArcs;
  public final Arc[][] arcsInto;
  public final Arc[][] arcsFrom;

  /** By task, like the arcs: the leading links, as far as they close no cycle. */
  public final Arc[][] leadsInto;

  private final Arc[][] leadsFrom;

  /** All tasks, each after those that must precede it. */
  public final int[] precedenceOrder;

  private final int[] position;

  /**
   * Reads the model.
   *
   * @param lag a link's lag, in the unit of time that the solver uses
   */
  protected PrecedenceNetwork(Model model, ToLongFunction<Link> lag) {
    size = model.tasks().size();
    none = size;
    int[] order = model.precedenceGraph().topologicalOrder();
    if (order.length < size) {
      throw new IllegalArgumentException("The precedences have a cycle");
    }
    routeBefore = new int[size];
    routeAfter = new int[size];
    Arrays.fill(routeBefore, none);
    Arrays.fill(routeAfter, none);
    List<Arc> arcs = new ArrayList<>();
    for (Link link : model.links()) {
      if (link.isOrdering()
          && link.route()
          && link.lag() == 0
          && link.after() == link.before() + 1) {
        routeBefore[link.after()] = link.before();
        routeAfter[link.before()] = link.after();
      } else if (link.isOrdering()) {
        arcs.add(new Arc(link.before(), link.after(), lag.applyAsLong(link)));
      }
    }
    for (Machine fixed : model.machines()) {
      for (int i = 1; i < fixed.sequence().size(); i++) {
        arcs.add(new Arc(fixed.sequence().get(i - 1), fixed.sequence().get(i), 0));
      }
    }
    hasArcs = !arcs.isEmpty();
    arcsInto = group(arcs, Arc::after, new Arc[size][], Arc[]::new);
    arcsFrom = group(arcs, Arc::before, new Arc[size][], Arc[]::new);
    List<Arc> leads =
        model.links().stream()
            .filter(Link::isLeading)
            .map(link -> new Arc(link.before(), link.after(), 0))
            .toList();
    precedenceOrder = leads.isEmpty() ? order : withLeads(leads, order);
    position = new int[leads.isEmpty() ? 0 : size];
    for (int i = 0; i < position.length; i++) {
      position[precedenceOrder[i]] = i;
    }
    List<Arc> kept =
        leads.stream().filter(lead -> position[lead.before] < position[lead.after]).toList();
    leadsInto = group(kept, Arc::after, new Arc[size][], Arc[]::new);
    leadsFrom = kept.isEmpty() ? leadsInto : group(kept, Arc::before, new Arc[size][], Arc[]::new);
  }

  /** Whether the link leads, and every order keeps that. */
  final boolean keepsLead(Link link) {
    return link.isLeading() && position[link.before()] < position[link.after()];
  }

  /** Shows each task that directly follows this one or is led by it. */
  public final void forEachFollower(int task, IntConsumer follower) {
    if (routeAfter[task] != none) {
      follower.accept(routeAfter[task]);
    }
    for (Arc arc : arcsFrom[task]) {
      follower.accept(arc.after);
    }
    for (Arc lead : leadsFrom[task]) {
      follower.accept(lead.after);
    }
  }

  /** How many tasks have this one as their follower. */
  public final int countAhead(int task) {
    return countBefore(task) + leadsInto[task].length;
  }

  private int[] withLeads(List<Arc> leads, int[] without) {
    PrecedenceGraph.Builder graph = PrecedenceGraph.builder(size);
    for (int task = 0; task < size; task++) {
      if (routeAfter[task] != none) {
        graph.add(task, routeAfter[task]);
      }
      Arrays.stream(arcsFrom[task]).forEach(arc -> graph.add(arc.before, arc.after));
    }
    leads.forEach(lead -> graph.add(lead.before, lead.after));
    int[] order = graph.build().topologicalOrder();
    return order.length == size ? order : without;
  }

  /** How many tasks must directly precede this one. */
  public final int countBefore(int task) {
    return (routeBefore[task] == none ? 0 : 1) + arcsInto[task].length;
  }

  /** The tasks, each after those that precede or lead it, and otherwise least key first. */
  public final int[] orderBy(long[] keys) {
    int[] rank = new int[size];
    int[] byKey = Sorting.ascending(Arrays.copyOf(keys, size));
    int[] waitingFor = new int[size];
    RankQueue free = new RankQueue(size);
    for (int i = 0; i < size; i++) {
      rank[byKey[i]] = i;
      waitingFor[byKey[i]] = countAhead(byKey[i]);
      if (waitingFor[byKey[i]] == 0) {
        free.add(i);
      }
    }
    IntConsumer release =
        follower -> {
          if (--waitingFor[follower] == 0) {
            free.add(rank[follower]);
          }
        };
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = byKey[free.least()];
      free.remove(rank[order[i]]);
      forEachFollower(order[i], release);
    }
    return order;
  }

  static <T> T[][] group(
      List<T> items, ToIntFunction<T> key, T[][] groups, IntFunction<T[]> newArray) {
    int[] count = new int[groups.length];
    items.forEach(item -> count[key.applyAsInt(item)]++);
    T[] empty = newArray.apply(0);

    Arrays.setAll(groups, index -> count[index] == 0 ? empty : newArray.apply(count[index]));
    for (T item : items) {
      int index = key.applyAsInt(item);
      groups[index][--count[index]] = item;
    }
    return groups;
  }
}
