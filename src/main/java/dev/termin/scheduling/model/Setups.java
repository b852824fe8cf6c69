package dev.termin.scheduling.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The working time that a machine needs between tasks of two families, which are numbered from 0.
 * It is spent just before the second task, which need not have arrived. Immutable.
 */
public final class Setups {
  /** A family like any other, but in no listed pair. */
  public static final int NO_FAMILY = -1;

  public static final Setups NONE = new Setups(List.of(), NO_FAMILY);

  /** One pair's setup. */
  public record Changeover(int from, int to, long duration) {}

  private final List<Changeover> changeovers;
  private final int initialFamily;
  private final long byDefault;

  /** Whether the machine has worked before, so that even no family is one to change from. */
  private final boolean isSetUp;

  /** By the first family: the second ones in rising order, and at the same index their setups. */
  private final int[][] targets;

  private final long[][] durations;

  /**
   * The same as a square table, where it is full enough; otherwise empty. Searches ask very often.
   */
  private final long[] matrix;

  private final int side;

  /** Setups in which the pairs that are not listed take no time. */
  public Setups(List<Changeover> changeovers, int initialFamily) {
    this(changeovers, initialFamily, 0);
  }

  /**
   * The machine's setups.
   *
   * @param changeovers each pair at most once
   * @param initialFamily what the machine is set up for at time 0; with none, its first task needs
   *     no setup
   * @param byDefault for each pair of different families that is not listed
   */
  public Setups(List<Changeover> changeovers, int initialFamily, long byDefault) {
    this(changeovers, initialFamily, byDefault, initialFamily != NO_FAMILY);
  }

  private Setups(List<Changeover> changeovers, int initialFamily, long byDefault, boolean isSetUp) {
    this.isSetUp = isSetUp;
    this.changeovers =
        changeovers.stream()
            .filter(change -> change.duration > 0 || byDefault > 0)
            .sorted(Comparator.comparingInt(Changeover::from).thenComparingInt(Changeover::to))
            .toList();
    this.initialFamily = initialFamily;
    this.byDefault = byDefault;
    int families = this.changeovers.stream().mapToInt(Changeover::from).max().orElse(-1) + 1;
    targets = new int[families][];
    durations = new long[families][];
    this.changeovers.stream()
        .collect(Collectors.groupingBy(Changeover::from))
        .forEach(
            (from, row) -> {
              targets[from] = row.stream().mapToInt(Changeover::to).toArray();
              durations[from] = row.stream().mapToLong(Changeover::duration).toArray();
            });
    int highest = this.changeovers.stream().mapToInt(Changeover::to).max().orElse(-1);
    long wanted = Math.max(families, highest + 1);
    side = wanted * wanted <= 4L * this.changeovers.size() + 64 ? (int) wanted : 0;
    matrix = new long[side * side];
    if (side > 0) {
      Arrays.setAll(matrix, cell -> unlisted(cell / side, cell % side));
      this.changeovers.stream()
          .filter(change -> change.from >= 0 && change.to >= 0)
          .forEach(change -> matrix[change.from * side + change.to] = change.duration);
    }
  }

  public long between(int from, int to) {
    if (from >= 0 && to >= 0 && from < side && to < side) {
      return matrix[from * side + to];
    }
    if (from < 0 || from >= targets.length || targets[from] == null) {
      return unlisted(from, to);
    }
    int index = Arrays.binarySearch(targets[from], to);
    return index < 0 ? unlisted(from, to) : durations[from][index];
  }

  /** Before the machine's first task. */
  public long first(int to) {
    return isSetUp ? between(initialFamily, to) : 0;
  }

  /** The same for a machine that has last worked on the family. */
  public Setups after(int family) {
    return isEmpty() ? this : new Setups(changeovers, family, byDefault, true);
  }

  /** No setup takes longer. */
  public long longest() {
    return changeovers.stream().mapToLong(Changeover::duration).reduce(byDefault, Math::max);
  }

  /**
   * For each of some families, the shortest setup into it from another of them, if there is one.
   */
  public Map<Integer, Long> shortestInto(Set<Integer> families) {
    Map<Integer, Long> shortest = new HashMap<>();
    Map<Integer, Integer> listed = new HashMap<>();
    for (Changeover change : changeovers) {
      if (change.from != change.to
          && families.contains(change.from)
          && families.contains(change.to)) {
        shortest.merge(change.to, change.duration, Math::min);
        listed.merge(change.to, 1, Integer::sum);
      }
    }
    families.stream()
        .filter(family -> listed.getOrDefault(family, 0) < families.size() - 1)
        .forEach(family -> shortest.merge(family, byDefault, Math::min));
    return shortest;
  }

  public int initialFamily() {
    return initialFamily;
  }

  /** The listed ones, less those that take no time if there is no default. */
  public List<Changeover> changeovers() {
    return changeovers;
  }

  public boolean isEmpty() {
    return changeovers.isEmpty() && byDefault == 0;
  }

  private long unlisted(int from, int to) {
    return from == to ? 0 : byDefault;
  }
}
