package dev.termin.scheduling.specialist.project.modes;

import dev.termin.scheduling.timing.Instance;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A mode for each task within the budgets, and the changes that keep it so: one that overspends
 * comes with others that save as much. Not thread-safe.
 */
final class ModeChoice {
  private static final int MAX_CHANGES = 4;
  private static final int TRIES = 12;

  /** How often a second task changes along, so that two can trade resources. */
  private static final double PAIRED = 0.1;

  /**
   * In choosing a saving: what a unit still overspent and a slot of duration weigh against one of
   * work.
   */
  private static final double OVERSPENDING = 0.2;

  private static final double DURATION = 0.05;

  /** By task. */
  final int[] mode;

  /** The tasks that the open change has given another mode. */
  final int[] changed = new int[MAX_CHANGES];

  int changes;

  private final ModeTable table;
  private final Instance instance;
  private final SplittableRandom random;
  private final int[] former = new int[MAX_CHANGES];
  private final long[] left;
  private final double[] load;

  /** The modes of the tasks that have several. */
  private final int[] options;

  ModeChoice(ModeTable table, SplittableRandom random) {
    this.table = table;
    this.random = random;
    instance = table.instance;
    mode = Arrays.copyOf(instance.firstMode, instance.size);
    left = table.budget.clone();
    load = new double[instance.model.resources().size()];
    Arrays.stream(mode).forEach(it -> count(it, 1));
    options =
        IntStream.range(0, table.duration.length)
            .filter(it -> instance.hasChoice(instance.taskOf[it]))
            .toArray();
  }

  void load(int[] modes) {
    Arrays.stream(modes).forEach(this::take);
    changes = 0;
  }

  /** A soft maximum of the slots that each resource's work would fill. */
  double work() {
    double most = 0;
    double sum = 0;
    for (double slots : load) {
      most = Math.max(most, slots);
      sum += slots;
    }
    return load.length == 0 ? 0 : (most + sum / load.length) / 2;
  }

  /** Opens a change of the task's mode; false, with nothing changed, if it finds none. */
  boolean propose(int task) {
    int count = instance.firstMode[task + 1] - instance.firstMode[task];
    int other = instance.firstMode[task] + random.nextInt(count - 1);
    change(other >= mode[task] ? other + 1 : other);
    int partner = options[random.nextInt(options.length)];
    if (random.nextDouble() < PAIRED && instance.taskOf[partner] != task) {
      change(partner);
    }
    while (overspent() > 0) {
      int saving = changes < MAX_CHANGES ? savingBeside(task) : -1;
      if (saving < 0) {
        undo();
        return false;
      }
      change(saving);
    }
    return true;
  }

  void keep() {
    changes = 0;
  }

  void undo() {
    while (changes > 0) {
      take(former[--changes]);
    }
  }

  private void change(int option) {
    int task = instance.taskOf[option];
    changed[changes] = task;
    former[changes++] = mode[task];
    take(option);
  }

  private long overspent() {
    long sum = 0;
    for (long amount : left) {
      sum -= Math.min(0, amount);
    }
    return sum;
  }

  private void take(int option) {
    count(mode[instance.taskOf[option]], -1);
    mode[instance.taskOf[option]] = option;
    count(option, 1);
  }

  private void count(int option, int sign) {
    for (int budget = 0; budget < left.length; budget++) {
      left[budget] -= sign * table.spending[option][budget];
    }
    for (int resource = 0; resource < load.length; resource++) {
      load[resource] += sign * table.work[option][resource];
    }
  }

  /** The best of some random modes of other tasks that lower the overspending; -1 if none does. */
  private int savingBeside(int task) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    long before = overspent();
    for (int i = 0; i < TRIES; i++) {
      int option = options[random.nextInt(options.length)];
      int present = mode[instance.taskOf[option]];
      if (instance.taskOf[option] != task) {
        take(option);
        long over = overspent();
        double price =
            work()
                + OVERSPENDING * (double) over
                + DURATION * (table.duration[option] - table.duration[present]);
        take(present);
        if (over < before && price < least) {
          least = price;
          best = option;
        }
      }
    }
    return best;
  }
}
