package dev.termin.scheduling.exact.tree;

import static dev.termin.scheduling.model.Mode.NO_MACHINE;

import dev.termin.core.Sorting;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.OtherCosts;
import dev.termin.scheduling.timing.SequencedSchedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The modes and machine sequences that an {@link InsertionTree} has decided so far. */
final class PartialSequences {
  /** The tasks that are the tree's to insert. */
  final int[] free;

  /** By task: whether its mode is still to be chosen. */
  final boolean[] undecided;

  private final Instance instance;
  private final SequencedSchedule schedule;
  private final boolean[] placed;
  private final int[] firstOn;
  private final long[] shortestToCome;

  /** By machine: no task that is put between two others shortens the setups there. */
  private final boolean[] keepsTriangle;

  /** By machine: it is a further unit of a work centre, and no plan tells the units apart. */
  private final boolean[] isLikeTheLast;

  /** Begins with the fixed sequences and the pinned work. */
  PartialSequences(SequencedSchedule schedule) {
    this.schedule = schedule;
    instance = schedule.instance;
    free = toDecide(instance);
    undecided = new boolean[instance.size];
    placed = new boolean[instance.size];
    firstOn = new int[instance.machines];
    shortestToCome = new long[instance.machines];
    keepsTriangle = new boolean[instance.machines];
    Arrays.fill(firstOn, instance.none);
    Arrays.fill(schedule.before, instance.none);
    Arrays.fill(schedule.after, instance.none);
    for (int task : free) {
      undecided[task] = instance.hasChoice(task);
    }
    isLikeTheLast = new boolean[instance.machines];
    boolean planned = instance.model.hasPlan();
    List<Map<Integer, Integer>> families = familiesByMachine();
    for (int machine = 0; machine < instance.machines; machine++) {
      isLikeTheLast[machine] = !planned && instance.model.machines().get(machine).unit() > 1;
      keepsTriangle[machine] =
          free.length <= TreeSearch.MAX_TASKS
              && keepsTriangle(machine, families.get(machine).values());
      int behind = instance.none;
      for (int task : instance.model.machines().get(machine).sequence()) {
        if (schedule.machine(task) != NO_MACHINE) {
          insert(schedule.modes[task], behind);
          behind = task;
        }
      }
    }
    int[] byStart = Sorting.ascending(instance.release);
    for (int i = byStart.length - 1; i >= 0; i--) {
      if (instance.pinned[byStart[i]] && !placed[byStart[i]]) {
        insert(schedule.modes[byStart[i]], instance.none);
      }
    }
  }

  /** The tasks that have a choice, or a free place on a machine. */
  static int[] toDecide(Instance instance) {
    int[] listedOn = instance.model.listedOn();
    return IntStream.range(0, instance.size)
        .filter(
            task ->
                instance.hasChoice(task)
                    || (listedOn[task] < 0
                        && !instance.pinned[task]
                        && instance.machine[instance.firstMode[task]] != NO_MACHINE))
        .toArray();
  }

  /** Puts a task on the mode's machine, behind another or else first. */
  void insert(int mode, int behind) {
    int task = instance.taskOf[mode];
    int machine = instance.machine[mode];
    schedule.modes[task] = mode;
    if (machine != NO_MACHINE) {
      join(machine, task, nextOn(machine, behind));
      join(machine, behind, task);
    }
    placed[task] = true;
    undecided[task] = false;
  }

  void remove(int task) {
    if (schedule.machine(task) != NO_MACHINE) {
      join(schedule.machine(task), schedule.before[task], schedule.after[task]);
    }
    schedule.before[task] = instance.none;
    schedule.after[task] = instance.none;
    placed[task] = false;
    undecided[task] = instance.hasChoice(task);
  }

  /** Whether the machine is empty, and so is the like unit before it. */
  boolean isSpareUnit(int machine) {
    return machine != NO_MACHINE
        && isLikeTheLast[machine]
        && firstOn[machine] == instance.none
        && firstOn[machine - 1] == instance.none;
  }

  boolean anyModeIsUndecided() {
    return Arrays.stream(free).anyMatch(task -> undecided[task]);
  }

  /** Of the tasks left, the one that overlaps most; those with a choice of modes come first. */
  int mostContended() {
    int chosen = instance.none;
    double most = -1;
    for (int task : free) {
      if (placed[task]) {
        continue;
      }
      double overlap = undecided[task] ? Double.MAX_VALUE : 0;
      for (int other : free) {
        long shared =
            Math.min(schedule.end[task], schedule.end[other])
                - Math.max(schedule.start[task], schedule.start[other]);
        if (other != task && shared > 0 && schedule.machine(other) == schedule.machine(task)) {
          overlap += placed[other] ? 4.0 * shared : (double) shared;
        }
      }
      if (overlap > most) {
        most = overlap;
        chosen = task;
      }
    }
    return chosen;
  }

  /** Of the tasks left, the one with the least room for its length. */
  int tightest(StartRanges ranges) {
    int chosen = instance.none;
    double least = Double.POSITIVE_INFINITY;
    for (int task : free) {
      if (!placed[task]) {
        double room = 0;
        for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
          long range = ranges.lastOf[mode] - ranges.firstOf[mode];
          room +=
              range < 0 ? 0 : 1 + (double) range / (double) Math.max(1, instance.duration[mode]);
        }
        if (room < least) {
          least = room;
          chosen = task;
        }
      }
    }
    return chosen;
  }

  /**
   * Sets the least that each setup will come to, with what may yet be put before it, and returns
   * the least that the setups will add up to.
   */
  long readSetups() {
    if (!instance.has(Feature.SETUPS)) {
      return 0;
    }
    Arrays.fill(shortestToCome, Long.MAX_VALUE);
    for (int task : free) {
      for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
        int machine = instance.machine[mode];
        if (!placed[task] && machine != NO_MACHINE && !keepsTriangle[machine]) {
          shortestToCome[machine] = Math.min(shortestToCome[machine], instance.duration[mode]);
        }
      }
    }
    long sum = 0;
    for (int task = 0; task < instance.size; task++) {
      int machine = schedule.machine(task);
      long setup = placed[task] ? instance.setup(machine, schedule.before[task], task) : 0;
      schedule.setup[task] = setup == 0 ? 0 : Math.min(setup, shortestToCome[machine]);
      sum += setup > 0 && shortestToCome[machine] == Long.MAX_VALUE ? setup : 0;
    }
    return sum;
  }

  /** What the setups that {@link #readSetups} has counted cost. */
  double leastSetupCost(OtherCosts costs) {
    return !costs.exist
        ? 0
        : IntStream.range(0, instance.size)
            .filter(
                task ->
                    schedule.setup[task] > 0
                        && shortestToCome[schedule.machine(task)] == Long.MAX_VALUE)
            .mapToDouble(task -> costs.ofSetup(schedule.machine(task), schedule.setup[task]))
            .sum();
  }

  int nextOn(int machine, int task) {
    if (machine == NO_MACHINE) {
      return instance.none;
    }
    return task == instance.none ? firstOn[machine] : schedule.after[task];
  }

  /** By machine with setups: a task of each family that can come there. */
  private List<Map<Integer, Integer>> familiesByMachine() {
    List<Map<Integer, Integer>> families =
        Stream.<Map<Integer, Integer>>generate(HashMap::new).limit(instance.machines).toList();
    for (int mode = 0; mode < instance.taskOf.length; mode++) {
      if (instance.hasSetups(instance.machine[mode])) {
        families
            .get(instance.machine[mode])
            .put(instance.family(instance.taskOf[mode]), instance.taskOf[mode]);
      }
    }
    return families;
  }

  private boolean keepsTriangle(int machine, Collection<Integer> families) {
    if (families.size() > TreeSearch.MAX_TASKS) {
      return false;
    }
    List<Integer> firsts = new ArrayList<>(families);
    firsts.add(instance.none);
    for (int first : firsts) {
      for (int between : families) {
        for (int last : families) {
          if (instance.setup(machine, first, between) + instance.setup(machine, between, last)
              < instance.setup(machine, first, last)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private void join(int machine, int first, int second) {
    if (first == instance.none) {
      firstOn[machine] = second;
    } else {
      schedule.after[first] = second;
    }
    schedule.before[second] = first;
  }
}
