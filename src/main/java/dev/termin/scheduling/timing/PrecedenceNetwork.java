package dev.termin.scheduling.timing;

import dev.termin.core.RankQueue;
import dev.termin.core.Sorting;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/**
 * What must come wholly before what, as arrays that nobody changes.
 *
 * <p>Index {@link #none} stands for "no task", so that loops need no test for it. A route's steps
 * without a lag are kept apart, as the hot loops meet little else. Other ordering links, and fixed
 * machine sequences, become arcs.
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

  /** All tasks, each after those that must precede it. */
  public final int[] precedenceOrder;

  /**
   * Reads the model.
   *
   * @param lag a link's lag, in the unit of time that the solver uses
   */
  protected PrecedenceNetwork(Model model, ToLongFunction<Link> lag) {
    size = model.tasks().size();
    none = size;
    precedenceOrder = model.precedenceGraph().topologicalOrder();
    if (precedenceOrder.length < size) {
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
  }

  /** How many tasks must directly precede this one. */
  public final int countBefore(int task) {
    return (routeBefore[task] == none ? 0 : 1) + arcsInto[task].length;
  }

  /** The tasks, each after those that must precede it, and otherwise least key first. */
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
      int task = byKey[free.least()];
      free.remove(rank[task]);
      order[i] = task;
      if (routeAfter[task] != none && --waitingFor[routeAfter[task]] == 0) {
        free.add(rank[routeAfter[task]]);
      }
      for (Arc arc : arcsFrom[task]) {
        if (--waitingFor[arc.after] == 0) {
          free.add(rank[arc.after]);
        }
      }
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
