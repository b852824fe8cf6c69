package dev.termin.scheduling.specialist.project.network;

import dev.termin.scheduling.model.Mode;
import java.util.List;

/**
 * A task as the project algorithms know it: it runs without a break.
 *
 * @param deadline {@link Limits#NO_DEADLINE} if it has none
 */
public record Activity(long duration, List<Mode.Demand> demands, long release, long deadline) {
  public Activity {
    demands = duration == 0 ? List.of() : List.copyOf(demands);
  }
}
