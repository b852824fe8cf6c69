package dev.termin.project.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A schedule read against its project: the rules that it breaks, its makespan, and what it takes of
 * each resource. Shares no code with the solvers, so it can catch them.
 */
public final class CheckedProject {
  /** The rules of a project. */
  public enum Rule {
    MISSING,
    RELEASE,
    DEADLINE,
    PIN,
    PRECEDENCE,
    CAPACITY,
    DOWNTIME
  }

  /**
   * A broken rule.
   *
   * @param subject the task that breaks it, or the resource that is overloaded
   * @param detail the predecessor that has not ended, or the moment of the overload; else 0
   * @param available how much there is of an overloaded resource at that moment; else 0
   */
  public record Violation(Rule rule, int subject, long detail, long available) {
    Violation(Rule rule, int subject, long detail) {
      this(rule, subject, detail, 0);
    }
  }

  /** From this moment until the next such entry, so much of a resource is in use. */
  public record Usage(long from, long amount) {}

  private final Project project;
  private final ProjectSchedule schedule;
  private final List<Violation> violations = new ArrayList<>();
  private final List<List<Usage>> usage = new ArrayList<>();

  public CheckedProject(Project project, ProjectSchedule schedule) {
    this.project = project;
    this.schedule = schedule;
    List<NavigableMap<Long, Long>> changes = new ArrayList<>();
    project.capacities().forEach(unused -> changes.add(new TreeMap<>()));
    for (int task = 0; task < project.tasks().size(); task++) {
      if (!schedule.has(task)) {
        violations.add(new Violation(Rule.MISSING, task, 0));
        continue;
      }
      checkTimes(task);
      for (Task.Demand demand : project.tasks().get(task).demands()) {
        changes.get(demand.resource()).merge(schedule.start(task), demand.amount(), Long::sum);
        changes.get(demand.resource()).merge(end(task), -demand.amount(), Long::sum);
      }
    }
    List<NavigableMap<Long, Long>> away = new ArrayList<>();
    project.capacities().forEach(unused -> away.add(new TreeMap<>()));
    for (Downtime downtime : project.downtime()) {
      away.get(downtime.resource()).merge(downtime.from(), downtime.amount(), Long::sum);
      away.get(downtime.resource()).merge(downtime.to(), -downtime.amount(), Long::sum);
    }
    for (int resource = 0; resource < changes.size(); resource++) {
      addUsage(changes.get(resource), away.get(resource));
    }
  }

  public List<Violation> violations() {
    return List.copyOf(violations);
  }

  public long makespan() {
    return IntStream.range(0, project.tasks().size())
        .filter(schedule::has)
        .mapToLong(this::end)
        .max()
        .orElse(0);
  }

  public long end(int task) {
    return schedule.start(task) + project.tasks().get(task).duration();
  }

  /** Every change in the resource's use. The last is to 0. */
  public List<Usage> usage(int resource) {
    return usage.get(resource);
  }

  private void checkTimes(int task) {
    if (schedule.start(task) < project.tasks().get(task).release()) {
      violations.add(new Violation(Rule.RELEASE, task, 0));
    }
    if (end(task) > project.tasks().get(task).deadline()) {
      violations.add(new Violation(Rule.DEADLINE, task, 0));
    }
    if (project.tasks().get(task).isPinned()
        && schedule.start(task) != project.tasks().get(task).pin()) {
      violations.add(new Violation(Rule.PIN, task, 0));
    }
    for (int before : project.precedences().predecessors(task)) {
      if (schedule.has(before) && schedule.start(task) < end(before)) {
        violations.add(new Violation(Rule.PRECEDENCE, task, before));
      }
    }
  }

  private void addUsage(
      NavigableMap<Long, Long> changes, NavigableMap<Long, Long> downtimeChanges) {
    int resource = usage.size();
    long capacity = project.capacities().get(resource);
    downtimeChanges.keySet().forEach(moment -> changes.putIfAbsent(moment, 0L));
    List<Usage> levels = new ArrayList<>();
    long amount = 0;
    long away = 0;
    boolean wasWithin = true;
    for (Map.Entry<Long, Long> change : changes.entrySet()) {
      amount += change.getValue();
      away += downtimeChanges.getOrDefault(change.getKey(), 0L);
      if (change.getValue() != 0) {
        levels.add(new Usage(change.getKey(), amount));
      }
      long available = Math.max(0, capacity - away);
      if (wasWithin && amount > available) {
        violations.add(
            new Violation(
                amount > capacity ? Rule.CAPACITY : Rule.DOWNTIME,
                resource,
                change.getKey(),
                available));
      }
      wasWithin = amount <= available;
    }
    usage.add(List.copyOf(levels));
  }
}
