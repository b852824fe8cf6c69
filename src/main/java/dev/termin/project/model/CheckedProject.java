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
    RELEASE,
    DEADLINE,
    PRECEDENCE,
    CAPACITY
  }

  /**
   * A broken rule.
   *
   * @param subject the task that breaks it, or the resource that is overloaded
   * @param detail the predecessor that has not ended, or the moment of the overload; else 0
   */
  public record Violation(Rule rule, int subject, long detail) {}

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
      checkTimes(task);
      for (Task.Demand demand : project.tasks().get(task).demands()) {
        changes.get(demand.resource()).merge(schedule.start(task), demand.amount(), Long::sum);
        changes.get(demand.resource()).merge(end(task), -demand.amount(), Long::sum);
      }
    }
    changes.forEach(this::addUsage);
  }

  public List<Violation> violations() {
    return List.copyOf(violations);
  }

  public long makespan() {
    return IntStream.range(0, project.tasks().size()).mapToLong(this::end).max().orElse(0);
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
    for (int before : project.precedences().predecessors(task)) {
      if (schedule.start(task) < end(before)) {
        violations.add(new Violation(Rule.PRECEDENCE, task, before));
      }
    }
  }

  private void addUsage(NavigableMap<Long, Long> changes) {
    int resource = usage.size();
    long capacity = project.capacities().get(resource);
    List<Usage> levels = new ArrayList<>();
    long amount = 0;
    for (Map.Entry<Long, Long> change : changes.entrySet()) {
      if (change.getValue() != 0) {
        boolean wasWithin = amount <= capacity;
        amount += change.getValue();
        levels.add(new Usage(change.getKey(), amount));
        if (wasWithin && amount > capacity) {
          violations.add(new Violation(Rule.CAPACITY, resource, change.getKey()));
        }
      }
    }
    usage.add(List.copyOf(levels));
  }
}
