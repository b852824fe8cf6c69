package dev.termin.jobshop.model;

import java.util.List;

/**
 * The working time that a machine needs between operations of two families, which are numbered from
 * 0. It is spent just before the second operation, which need not have arrived. Immutable.
 */
public final class Setups {
  /** Needs no setup, and leaves none to be done. */
  public static final int NO_FAMILY = -1;

  public static final Setups NONE = new Setups(List.of(), NO_FAMILY);

  /** One pair's setup. */
  public record Changeover(int from, int to, long duration) {}

  final dev.termin.scheduling.model.Setups table;

  /**
   * The machine's setups.
   *
   * @param changeovers each pair at most once; those not listed take no time
   * @param initialFamily what the machine is set up for at time 0
   */
  public Setups(List<Changeover> changeovers, int initialFamily) {
    table =
        new dev.termin.scheduling.model.Setups(
            changeovers.stream()
                .map(
                    it ->
                        new dev.termin.scheduling.model.Setups.Changeover(
                            it.from, it.to, it.duration))
                .toList(),
            initialFamily);
  }

  public long between(int from, int to) {
    return table.between(from, to);
  }

  public int initialFamily() {
    return table.initialFamily();
  }

  /** Those that take time. */
  public List<Changeover> changeovers() {
    return table.changeovers().stream()
        .map(it -> new Changeover(it.from(), it.to(), it.duration()))
        .toList();
  }

  public boolean isEmpty() {
    return table.isEmpty();
  }
}
