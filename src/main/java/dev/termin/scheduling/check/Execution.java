package dev.termin.scheduling.check;

import dev.termin.core.Intersections;
import dev.termin.core.Sorting;
import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Fact;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Setups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What a schedule means when it is carried out: when each task ends, what comes before it on its
 * machine, and its setup. A task that the schedule lacks takes no time.
 */
public final class Execution {
  /** Stands before a machine's first task. */
  public static final int NOTHING = -1;

  /**
   * From this moment until the next such entry, so much of a resource is in use, or of a material
   * in stock.
   */
  public record Usage(long from, long amount) {}

  private final Model model;
  private final Schedule schedule;
  private final List<WorkingTime> machineTimes;
  private final List<WorkingTime> resourceTimes;
  private final WorkingTime[] taskTimes;
  private final long[] ends;
  private final int[] previous;

  private final Intersections shared;

  public Execution(Model model, Schedule schedule) {
    this(
        model,
        schedule,
        model.machines().stream().map(Machine::workingTime).toList(),
        model.resources().stream().map(Resource::workingTime).toList(),
        new Intersections());
  }

  private Execution(
      Model model,
      Schedule schedule,
      List<WorkingTime> machineTimes,
      List<WorkingTime> resourceTimes,
      Intersections shared) {
    this.model = model;
    this.schedule = schedule;
    this.machineTimes = machineTimes;
    this.resourceTimes = resourceTimes;
    this.shared = shared;
    ends = schedule.starts();
    taskTimes = new WorkingTime[ends.length];
    previous = new int[ends.length];
    Arrays.fill(taskTimes, WorkingTime.ALWAYS);
    Arrays.fill(previous, NOTHING);
    int[] holder = new int[model.machines().size()];
    Arrays.fill(holder, NOTHING);
    for (int task : inOrderOfWork()) {
      if (duration(task) > 0) {
        WorkingTime time = findOpenTime(task);
        taskTimes[task] = time;
        ends[task] = time.completes(time.workBefore(start(task)) + duration(task));
      }
      Fact fact = hasBegun(task) ? model.progress().facts().get(task) : null;
      if (fact != null) {
        ends[task] =
            BegunWork.end(
                fact, start(task), duration(task), taskTimes[task], model.progress().now());
      }
      if (occupiesMachine(task)) {
        int before = holder[machine(task)];
        previous[task] = before;
        if (before == NOTHING || ends[task] > ends[before]) {
          holder[machine(task)] = task;
        }
      }
    }
  }

  /** That of another schedule, which reuses this one's calendars. Not thread-safe. */
  public Execution with(Schedule other) {
    return new Execution(model, other, machineTimes, resourceTimes, shared);
  }

  public Model model() {
    return model;
  }

  public Schedule schedule() {
    return schedule;
  }

  /** The tasks that the schedule has. */
  public IntStream tasks() {
    return IntStream.range(0, ends.length).filter(schedule::has);
  }

  /** When a machine can work. */
  public WorkingTime workingTime(int machine) {
    return machineTimes.get(machine);
  }

  /** When the users of a resource can proceed. */
  public WorkingTime resourceTime(int resource) {
    return resourceTimes.get(resource);
  }

  /** When a task can proceed. */
  public WorkingTime openTime(int task) {
    return taskTimes[task];
  }

  public Mode mode(int task) {
    return model.tasks().get(task).modes().get(schedule.mode(task));
  }

  public int machine(int task) {
    return mode(task).machine();
  }

  public boolean occupiesMachine(int task) {
    return schedule.has(task) && mode(task).occupiesMachine();
  }

  public long duration(int task) {
    return schedule.has(task) ? mode(task).duration() : 0;
  }

  public long start(int task) {
    return schedule.start(task);
  }

  /** When its work is done, if it pauses over every break. */
  public long end(int task) {
    return ends[task];
  }

  public long makespan() {
    return tasks().mapToLong(this::end).max().orElse(0);
  }

  /** The order's task that starts first, of those that the schedule has; else its first. */
  public int firstOf(Order order) {
    int first = order.first();
    for (int task = first + 1; task <= order.last(); task++) {
      first =
          schedule.has(task) && (!schedule.has(first) || start(task) < start(first)) ? task : first;
    }
    return first;
  }

  /** Of the tasks that start sooner on its machine, the one that ends last. */
  public int previous(int task) {
    return previous[task];
  }

  /** The working time that the setup before it takes. */
  public long setup(int task) {
    if (!occupiesMachine(task) || hasBegun(task)) {
      return 0;
    }
    Setups setups = model.machines().get(machine(task)).setups();
    int before = previous[task];
    int family = model.tasks().get(task).family();
    return before == NOTHING
        ? setups.first(family)
        : setups.between(model.tasks().get(before).family(), family);
  }

  /** The last moment at which its setup can begin; its start if it has none. */
  public long setupStart(int task) {
    long setup = setup(task);
    if (setup == 0) {
      return start(task);
    }
    WorkingTime time = workingTime(machine(task));
    return time.resumesAfter(time.workBefore(start(task)) - setup);
  }

  public boolean proceedsAt(int task, long moment) {
    return start(task) <= moment
        && moment < end(task)
        && (hasBegun(task)
            ? pieces(task).stream()
                .anyMatch(piece -> piece.start() <= moment && moment < piece.end())
            : taskTimes[task].nextWorking(moment) == moment);
  }

  /** The spans in which it is worked on; none if it takes no time. */
  public List<Span> pieces(int task) {
    if (hasBegun(task)) {
      return BegunWork.pieces(start(task), end(task), taskTimes[task], model.progress().now());
    }
    return taskTimes[task].hasNoBreaks() && duration(task) > 0
        ? List.of(new Span(start(task), end(task)))
        : taskTimes[task].spans(start(task), end(task));
  }

  /**
   * By resource, every change in its use. The last is to 0.
   *
   * @param spansOf when a task counts as holding what it demands
   */
  public List<List<Usage>> usage(IntFunction<List<Span>> spansOf) {
    List<NavigableMap<Long, Long>> changes = new ArrayList<>();
    model.resources().forEach(unused -> changes.add(new TreeMap<>()));
    for (int task : tasks().filter(it -> !mode(it).demands().isEmpty()).toArray()) {
      for (Span span : spansOf.apply(task)) {
        for (Mode.Demand demand : mode(task).demands()) {
          changes.get(demand.resource()).merge(span.start(), demand.amount(), Long::sum);
          changes.get(demand.resource()).merge(span.end(), -demand.amount(), Long::sum);
        }
      }
    }
    return changes.stream().map(Execution::addedUp).toList();
  }

  /** By material, its stock and then every change in its level. */
  public List<List<Usage>> stocks() {
    List<NavigableMap<Long, Long>> changes = BegunWork.stockChanges(this);
    for (int task : tasks().filter(it -> !hasBegun(it)).toArray()) {
      for (Mode.Use use : mode(task).uses()) {
        changes.get(use.material()).merge(Math.max(0, start(task)), -use.consumed(), Long::sum);
        changes.get(use.material()).merge(Math.max(0, end(task)), use.produced(), Long::sum);
      }
    }
    return changes.stream().map(Execution::addedUp).toList();
  }

  /** By resource, the tasks that demand it, in the order of their starts. */
  public Map<Integer, List<Integer>> usersByStart() {
    Map<Integer, List<Integer>> users = new HashMap<>();
    for (int task : Sorting.ascending(schedule.starts())) {
      for (Mode.Demand demand :
          schedule.has(task) ? mode(task).demands() : List.<Mode.Demand>of()) {
        users.computeIfAbsent(demand.resource(), unused -> new ArrayList<>()).add(task);
      }
    }
    return users;
  }

  private static List<Usage> addedUp(NavigableMap<Long, Long> changes) {
    List<Usage> levels = new ArrayList<>();
    long amount = 0;
    for (Map.Entry<Long, Long> change : changes.entrySet()) {
      amount += change.getValue();
      if (change.getValue() != 0) {
        levels.add(new Usage(change.getKey(), amount));
      }
    }
    return List.copyOf(levels);
  }

  private boolean hasBegun(int task) {
    return model.progress().hasBegun(task) && schedule.has(task);
  }

  /** By start, but whatever has begun comes before all that has not. */
  private int[] inOrderOfWork() {
    int[] byStart = Sorting.ascending(ends);
    return model.progress().facts().isEmpty()
        ? byStart
        : IntStream.concat(
                Arrays.stream(byStart).filter(this::hasBegun),
                Arrays.stream(byStart).filter(task -> !hasBegun(task)))
            .toArray();
  }

  private WorkingTime findOpenTime(int task) {
    WorkingTime own = model.tasks().get(task).calendar();
    WorkingTime ofMachine = occupiesMachine(task) ? workingTime(machine(task)) : WorkingTime.ALWAYS;
    List<WorkingTime> others = new ArrayList<>(0);
    for (Mode.Demand demand : mode(task).demands()) {
      if (!resourceTime(demand.resource()).hasNoBreaks()) {
        others.add(resourceTime(demand.resource()));
      }
    }
    if (others.isEmpty() && (own.hasNoBreaks() || ofMachine.hasNoBreaks())) {
      return own.hasNoBreaks() ? ofMachine : own;
    }
    others.addAll(List.of(own, ofMachine));
    return shared.of(others);
  }
}
