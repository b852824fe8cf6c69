package dev.termin.scheduling.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The working time that a machine needs between tasks of two families, which are numbered from 0.
 * It is spent just before the second task, which need not have arrived. Immutable.
 */
public final class Setups {
  /** Needs no setup, and leaves none to be done. */
  public static final int NO_FAMILY = -1;

  public static final Setups NONE = new Setups(List.of(), NO_FAMILY);

  /** One pair's setup. */
  public record Changeover(int from, int to, long duration) {}

  private final List<Changeover> changeovers;
  private final int initialFamily;

  /** By the first family: the second ones in rising order, and at the same index their setups. */
  private final int[][] targets;

  private final long[][] durations;

  /**
   * The same as a square table, where it is full enough; otherwise empty. Searches ask very often.
   */
  private final long[] matrix;

  private final int side;

  /**
   * The machine's setups.
   *
   * @param changeovers each pair at most once; those not listed take no time
   * @param initialFamily what the machine is set up for at time 0
   */
  public Setups(List<Changeover> changeovers, int initialFamily) {
    this.changeovers =
        changeovers.stream()
            .filter(change -> change.duration > 0)
            .sorted(Comparator.comparingInt(Changeover::from).thenComparingInt(Changeover::to))
            .toList();
    this.initialFamily = initialFamily;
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
      return 0;
    }
    int index = Arrays.binarySearch(targets[from], to);
    return index < 0 ? 0 : durations[from][index];
  }

  public int initialFamily() {
    return initialFamily;
  }

  /** Those that take time. */
  public List<Changeover> changeovers() {
    return changeovers;
  }

  public boolean isEmpty() {
    return changeovers.isEmpty();
  }
}
