package dev.termin.scheduling.search.construction;

import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A mode for each task such that no material is overdrawn in the end, as far as a min-conflicts
 * search finds one. Tasks then change to other modes only where that stays so.
 */
final class ModeAssignment {
  private static final int TRIES_PER_TASK = 400;
  private static final int MAX_TRIES = 2_000_000;

  /** How often a change for the worse is taken all the same. */
  private static final double NOISE = 0.01;

  /** By task. */
  final int[] modes;

  private final Instance instance;
  private final long[] balance;
  private long deficit;

  /** Begins with the planned modes, or else the shortest. */
  ModeAssignment(Instance instance, TimeWindows windows) {
    this.instance = instance;
    modes = new int[instance.size];
    balance = instance.model.materials().stream().mapToLong(Material::supply).toArray();
    for (int task = 0; task < instance.size; task++) {
      modes[task] =
          windows.allowPlanOf(task) ? instance.plannedMode[task] : shortest(task, windows);
      add(modes[task], 1);
    }
    int[] open =
        IntStream.range(0, instance.taskOf.length)
            .filter(mode -> instance.hasChoice(instance.taskOf[mode]) && windows.isOpen(mode))
            .filter(mode -> instance.materialsOf(instance.taskOf[mode]).length > 0)
            .toArray();
    SplittableRandom random = new SplittableRandom(0);
    for (long tries = Math.min(MAX_TRIES, (long) TRIES_PER_TASK * open.length);
        tries > 0 && deficit > 0;
        tries--) {
      int mode = open[random.nextInt(open.length)];
      if (allows(mode) || random.nextDouble() < NOISE / Math.sqrt(open.length)) {
        take(mode);
      }
    }
  }

  /** Whether the mode, in place of its task's present one, overdraws nothing further. */
  boolean allows(int mode) {
    int present = modes[instance.taskOf[mode]];
    long before = deficit;
    take(mode);
    boolean allowed = deficit <= before;
    take(present);
    return allowed;
  }

  void take(int mode) {
    add(modes[instance.taskOf[mode]], -1);
    modes[instance.taskOf[mode]] = mode;
    add(mode, 1);
  }

  private int shortest(int task, TimeWindows windows) {
    int best = instance.firstMode[task];
    for (int mode = best + 1; mode < instance.firstMode[task + 1]; mode++) {
      best =
          windows.isOpen(mode)
                  && (!windows.isOpen(best) || instance.duration[mode] < instance.duration[best])
              ? mode
              : best;
    }
    return best;
  }

  private void add(int mode, int sign) {
    for (Mode.Use use : instance.uses[mode]) {
      deficit += Math.min(0, balance[use.material()]);
      balance[use.material()] += sign * use.net();
      deficit -= Math.min(0, balance[use.material()]);
    }
  }
}
