package dev.termin.scheduling.model;

import java.util.List;

/**
 * Where a task stands in today's plan.
 *
 * @param modes the indices of those that count as staying, the likeliest first; there are several
 *     if the plan names only a machine
 * @param pinned it must stay so; otherwise it stays unless a move pays
 */
public record Plan(long start, List<Integer> modes, boolean pinned) {
  public Plan {
    modes = List.copyOf(modes);
  }

  public Plan(long start, int mode, boolean pinned) {
    this(start, List.of(mode), pinned);
  }

  public Plan pinned(boolean isPinned) {
    return new Plan(start, modes, isPinned);
  }

  /** The likeliest mode. */
  public int mode() {
    return modes.get(0);
  }

  /** Whether a task with this mode and start stays as planned. */
  public boolean isKeptBy(int mode, long actualStart) {
    return actualStart == start && modes.contains(mode);
  }
}
