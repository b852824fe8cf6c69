package dev.termin.scheduling.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How far today's plan has been carried out.
 *
 * @param now nothing that has not begun starts before it; at least 0
 * @param frozenUntil work that is planned to start before it stays, as far as it can
 * @param facts by task, for those that have begun
 */
public record Progress(long now, long frozenUntil, Map<Integer, Fact> facts) {
  public static final long NOT_FROZEN = Long.MIN_VALUE;
  public static final Progress NONE = new Progress(0, NOT_FROZEN, Map.of());

  public Progress {
    facts = Collections.unmodifiableMap(new HashMap<>(facts));
  }

  public boolean isNone() {
    return now == 0 && frozenUntil == NOT_FROZEN && facts.isEmpty();
  }

  public boolean hasBegun(int task) {
    return !facts.isEmpty() && facts.containsKey(task);
  }

  /** Whether the plan is held by the frozen zone, and by no pin. */
  public boolean freezes(@Nullable Plan plan) {
    return plan != null && !plan.pinned() && plan.start() < frozenUntil;
  }

  /** Whether deadlines give way where they must: facts never make a model infeasible. */
  public boolean overridesDeadlines() {
    return !facts.isEmpty();
  }

  /** Likewise for a pin, which may also have been passed by. */
  public boolean overrides(Plan pin) {
    return overridesDeadlines() || (now > 0 && pin.start() < now);
  }
}
