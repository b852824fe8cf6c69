package dev.termin.scheduling.timing;

import static dev.termin.core.WorkingTime.NEVER;
import static dev.termin.scheduling.model.Mode.NO_MACHINE;

import dev.termin.core.IntList;
import dev.termin.core.Intersections;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A model as arrays that nobody changes, and the arithmetic of placing one task in its working
 * time. Times are ticks.
 *
 * <p>A task's modes here are those that its pin, the fixed sequences, the shifts and the capacities
 * leave it. They are numbered across the whole instance.
 */
public final class Instance extends PrecedenceNetwork {
  /** A limit that is none. Work that a calendar never gets to lies beyond it. */
  public static final long OPEN = NEVER / 2;

  private static final Set<Feature> DISJUNCTIVE =
      EnumSet.of(
          Feature.MACHINES,
          Feature.MULTIPLE_MODES,
          Feature.MACHINE_BREAKS,
          Feature.SETUPS,
          Feature.PINS_OFF_THE_STEP,
          Feature.PARALLEL_STEPS);

  public final Model model;
  public final Set<Feature> features;
  public final int machines;
  public final long step;
  public final TimeLags lags;

  /** By task: its modes are those from this up to the next task's. */
  public final int[] firstMode;

  /** By mode. */
  public final int[] taskOf;

  /** By mode; {@link Mode#NO_MACHINE} if it occupies none. */
  public final int[] machine;

  public final long[] duration;
  public final Mode.Demand[][] demands;
  public final Mode.Use[][] uses;

  /** By mode: its index among those that the model lists for its task. */
  public final int[] listedAs;

  /** By task, the hard limits. A pin sets the first two. */
  public final long[] release;

  public final long[] lastStart;
  public final long[] deadline;

  /** By task: a pin leaves it one start and one mode. */
  public final boolean[] pinned;

  /** The other tasks. */
  public final int[] unpinned;

  /** By task; {@link Schedule#UNSCHEDULED} without a plan. */
  public final long[] plannedStart;

  /** By task; -1 without a plan, or if no planned mode is left to it. */
  public final int[] plannedMode;

  private final WorkingTime[] machineTime;
  private final WorkingTime[] time;
  private final boolean[] unbroken;
  private final boolean[] asPlanned;
  private final WorkingTime[] resourceTime;
  private final int[] family;
  private final Setups[] setups;
  private final boolean[] hasSetups;

  public Instance(Model model) {
    super(model, Link::lag);
    this.model = model;
    features = Feature.of(model);
    machines = model.machines().size();
    step = model.grid().step();
    lags = new TimeLags(this, model);
    machineTime = model.machines().stream().map(Machine::workingTime).toArray(WorkingTime[]::new);
    resourceTime =
        model.resources().stream().map(Resource::workingTime).toArray(WorkingTime[]::new);
    setups = model.machines().stream().map(Machine::setups).toArray(Setups[]::new);
    hasSetups = new boolean[machines];
    for (int index = 0; index < machines; index++) {
      hasSetups[index] = !setups[index].isEmpty();
    }
    family = model.tasks().stream().mapToInt(Task::family).toArray();
    release = new long[size];
    lastStart = new long[size];
    deadline = new long[size];
    pinned = new boolean[size];
    plannedStart = model.plannedSchedule().starts();
    plannedMode = new int[size];
    firstMode = new int[size + 1];
    int[] listedOn = model.listedOn();
    IntList owners = new IntList();
    IntList indices = new IntList();
    List<WorkingTime> times = new ArrayList<>();
    Intersections shared = new Intersections();
    for (int task = 0; task < size; task++) {
      readLimits(task);
      Task given = model.tasks().get(task);
      Plan plan = given.plan();
      plannedMode[task] = -1;
      for (int index = 0; index < given.modes().size(); index++) {
        WorkingTime open = openTime(given, given.modes().get(index), shared);
        if (allows(given, index, listedOn[task], open)) {
          if (plan != null
              && plan.modes().contains(index)
              && (plannedMode[task] < 0 || plan.mode() == index)) {
            plannedMode[task] = owners.size();
          }
          owners.add(task);
          indices.add(index);
          times.add(open);
        }
      }
      firstMode[task + 1] = owners.size();
      pinned[task] = given.pin() != null && !hasChoice(task);
    }
    unpinned = IntStream.range(0, size).filter(task -> !pinned[task]).toArray();
    taskOf = owners.toArray();
    listedAs = indices.toArray();
    time = times.toArray(WorkingTime[]::new);
    machine = new int[taskOf.length];
    duration = new long[taskOf.length];
    demands = new Mode.Demand[taskOf.length][];
    unbroken = new boolean[taskOf.length];
    Mode.Demand[] nothing = {};
    uses = new Mode.Use[taskOf.length][];
    asPlanned = new boolean[taskOf.length];
    Mode.Use[] noUses = {};
    for (int mode = 0; mode < taskOf.length; mode++) {
      Task owner = model.tasks().get(taskOf[mode]);
      Mode given = owner.modes().get(listedAs[mode]);
      duration[mode] = given.duration();
      machine[mode] = given.occupiesMachine() ? given.machine() : NO_MACHINE;
      demands[mode] = given.demands().toArray(nothing);
      uses[mode] = given.uses().toArray(noUses);
      Plan plan = owner.plan();
      asPlanned[mode] = plan != null && plan.modes().contains(listedAs[mode]);
      unbroken[mode] = !owner.pausable() && !time[mode].hasNoBreaks();
    }
  }

  /** Whether every task has a mode. If not, the model is infeasible and nothing else here holds. */
  public boolean eachHasAMode() {
    return IntStream.range(0, size).allMatch(task -> firstMode[task] < firstMode[task + 1]);
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** Whether the machine sequences and the precedences are all that ties tasks together. */
  public boolean isDisjunctive() {
    return DISJUNCTIVE.containsAll(features);
  }

  public boolean hasChoice(int task) {
    return firstMode[task + 1] - firstMode[task] > 1;
  }

  public IntStream modesOf(int task) {
    return IntStream.range(firstMode[task], firstMode[task + 1]);
  }

  /** Whether a task that has a plan leaves it, if it takes this mode and start. */
  public boolean isMoved(int mode, long start) {
    int task = taskOf[mode];
    return plannedStart[task] != Schedule.UNSCHEDULED
        && (!asPlanned[mode] || start != plannedStart[task]);
  }

  /** Whether the mode is one that its task's plan allows. */
  public boolean isAsPlanned(int mode) {
    return asPlanned[mode];
  }

  /** Whether the mode needs a resource or a material, or makes one. */
  public boolean sharesSupplies(int mode) {
    return demands[mode].length > 0 || uses[mode].length > 0;
  }

  /** The materials that some mode of the task uses. */
  public int[] materialsOf(int task) {
    return modesOf(task)
        .flatMap(mode -> Arrays.stream(uses[mode]).mapToInt(Mode.Use::material))
        .distinct()
        .toArray();
  }

  /** What the mode takes and gives of the material, which may be nothing. */
  public Mode.Use useOf(int mode, int material) {
    return model.tasks().get(taskOf[mode]).modes().get(listedAs[mode]).useOf(material);
  }

  public WorkingTime resourceTime(int resource) {
    return resourceTime[resource];
  }

  /** When the mode's work can proceed. */
  public WorkingTime workingTime(int mode) {
    return time[mode];
  }

  public WorkingTime machineTime(int machineIndex) {
    return machineTime[machineIndex];
  }

  public boolean hasSetups(int machineIndex) {
    return machineIndex != NO_MACHINE && hasSetups[machineIndex];
  }

  public int family(int task) {
    return family[task];
  }

  /** The setup between two tasks on a machine. {@link #none} stands before its first. */
  public long setup(int machineIndex, int before, int task) {
    if (!hasSetups(machineIndex)) {
      return 0;
    }
    Setups table = setups[machineIndex];
    return before == none ? table.first(family[task]) : table.between(family[before], family[task]);
  }

  /** When a machine that is free from a time on has done a setup. */
  public long afterSetup(int machineIndex, long free, long setup) {
    return setup == 0 ? free : afterWork(machineTime[machineIndex], free, setup);
  }

  /** When a machine must be free for a setup to be done by a time. */
  public long beforeSetup(int machineIndex, long by, long setup) {
    return setup == 0 ? by : beforeWork(machineTime[machineIndex], by, setup);
  }

  /** The first valid start once the mode is ready and its machine, free since a time, is set up. */
  public long startAfter(int mode, long ready, int before, long machineFree) {
    long setup = setup(machine[mode], before, taskOf[mode]);
    return startFrom(mode, Math.max(ready, afterSetup(machine[mode], machineFree, setup)));
  }

  /**
   * The first start from a time on that is on the step, in working time, and unbroken if it must
   * be.
   */
  public long startFrom(int mode, long from) {
    long start = onStepFrom(mode, from);
    while (!time[mode].hasNoBreaks() && start < OPEN) {
      long working = start >= time[mode].lastTick() ? NEVER : time[mode].nextWorking(start);
      if (working == start && unbroken[mode]) {
        long spanEnd = time[mode].endOfSpan(start, duration[mode]);
        working = start + duration[mode] <= spanEnd ? start : spanEnd;
      }
      if (working == start) {
        break;
      }
      start = onStepFrom(mode, working);
    }
    return Math.min(start, NEVER);
  }

  public long end(int mode, long start) {
    return afterWork(time[mode], start, duration[mode]);
  }

  /** No start before this ends at the time or later. */
  public long startToEndFrom(int mode, long end) {
    return end <= 0
        ? 0
        : time[mode].completes(Math.max(0, time[mode].workBefore(end - 1) + 1 - duration[mode]));
  }

  /**
   * The last valid start up to a time; below 0 if there is none. A time past the calendar's end
   * limits nothing, and gives {@link #OPEN}.
   */
  public long startBy(int mode, long by) {
    WorkingTime working = time[mode];
    if (by >= OPEN || by > working.lastTick()) {
      return OPEN;
    }
    long start = onStepBy(mode, by);
    while (!working.hasNoBreaks() && start >= 0) {
      long valid = working.resumesAfter(working.workBefore(start + 1) - 1);
      if (valid == start && unbroken[mode]) {
        valid = Math.min(start, working.endOfSpan(start, duration[mode]) - duration[mode]);
      }
      if (valid == start) {
        break;
      }
      start = onStepBy(mode, valid);
    }
    return start;
  }

  /** The last valid start that ends by a time; likewise. */
  public long startToEndBy(int mode, long end) {
    return startBy(mode, beforeWork(time[mode], end, duration[mode]));
  }

  /** The start itself, or the last one before it from which the calendar lets the work finish. */
  public long finishable(int mode, long start) {
    return end(mode, start) < OPEN
        ? start
        : startToEndBy(mode, Math.min(time[mode].lastTick(), 2 * TimeGrid.MAX_TICKS));
  }

  /** The last end that leaves time to set up for the next task, which starts at a time. */
  public long endBefore(int mode, int next, long nextStart) {
    return beforeSetup(machine[mode], nextStart, setup(machine[mode], taskOf[mode], next));
  }

  /** The mode's working time between two moments; below 0 if the first is the later. */
  public long workBetween(int mode, long from, long to) {
    return from >= OPEN || to >= OPEN
        ? to - from
        : time[mode].workBefore(to) - time[mode].workBefore(from);
  }

  /** The first start that the task's predecessors allow, given their ends. */
  public long readyTime(int task, long[] ends) {
    long ready = routeBefore[task] == none ? 0 : ends[routeBefore[task]];
    for (Arc arc : arcsInto[task]) {
      ready = Math.max(ready, ends[arc.before()] + arc.lag());
    }
    return ready;
  }

  /** The last end that the task's successors allow, given their starts. */
  public long neededTime(int task, long[] starts) {
    long needed = routeAfter[task] == none ? OPEN : starts[routeAfter[task]];
    for (Arc arc : arcsFrom[task]) {
      if (starts[arc.after()] < OPEN) {
        needed = Math.min(needed, starts[arc.after()] - arc.lag());
      }
    }
    return needed;
  }

  /** The mode that the model lists at an index; the task's first if that one is not left to it. */
  public int mode(int task, int index) {
    for (int mode = firstMode[task]; mode < firstMode[task + 1]; mode++) {
      if (listedAs[mode] == index) {
        return mode;
      }
    }
    return firstMode[task];
  }

  /** Each task's mode in the schedule. */
  public int[] modes(Schedule schedule) {
    return IntStream.range(0, size).map(task -> mode(task, schedule.mode(task))).toArray();
  }

  public Schedule toSchedule(long[] starts, int[] modes) {
    return new Schedule(
        Arrays.copyOf(starts, size),
        Arrays.stream(modes, 0, size).map(mode -> listedAs[mode]).toArray());
  }

  static long afterWork(WorkingTime time, long from, long work) {
    return from >= OPEN ? NEVER : time.completes(time.workBefore(from) + work);
  }

  // Asking about the year 9999 must not list a calendar for all its years.
  static long beforeWork(WorkingTime time, long until, long work) {
    return until >= OPEN || until > time.lastTick()
        ? OPEN
        : time.resumesAfter(time.workBefore(until) - work);
  }

  // Pinned work may be off the step: it has begun when it has.
  private long onStepFrom(int mode, long tick) {
    return step == 1 || hasPin(taskOf[mode]) ? tick : -Math.floorDiv(-tick, step) * step;
  }

  private long onStepBy(int mode, long tick) {
    return step == 1 || hasPin(taskOf[mode]) ? tick : Math.floorDiv(tick, step) * step;
  }

  /** Whether a pin fixes the task's start, whatever its mode. */
  public boolean hasPin(int task) {
    return lastStart[task] != OPEN;
  }

  private void readLimits(int task) {
    Plan pin = model.tasks().get(task).pin();

    release[task] = model.releaseOf(task);
    lastStart[task] = pin == null ? OPEN : pin.start();
    deadline[task] = Math.min(OPEN, model.deadlineOf(task));
  }

  private WorkingTime openTime(Task task, Mode mode, Intersections shared) {
    WorkingTime own = mode.duration() == 0 ? WorkingTime.ALWAYS : task.calendar();
    WorkingTime ofMachine =
        mode.occupiesMachine() ? machineTime[mode.machine()] : WorkingTime.ALWAYS;
    if (!has(Feature.RESOURCE_BREAKS) && (own.hasNoBreaks() || ofMachine.hasNoBreaks())) {
      return own.hasNoBreaks() ? ofMachine : own;
    }
    List<WorkingTime> all = new ArrayList<>(List.of(own, ofMachine));
    mode.demands().forEach(demand -> all.add(resourceTime[demand.resource()]));
    return shared.of(all);
  }

  private boolean allows(Task given, int index, int listedOn, WorkingTime open) {
    Plan pin = given.pin();
    Mode mode = given.modes().get(index);
    for (Mode.Demand demand : mode.demands()) {
      if (demand.amount() > model.resources().get(demand.resource()).capacity()) {
        return false;
      }
    }
    return (pin == null || pin.modes().contains(index))
        && model.sequencesAllow(listedOn, mode)
        && (given.pausable() || open.hasSpanOf(mode.duration()));
  }
}
