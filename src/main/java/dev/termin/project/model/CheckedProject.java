package dev.termin.project.model;

import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A schedule read against its project: the rules that it breaks, its makespan, and what it takes of
 * each resource.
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

  private final Execution work;
  private final List<Violation> violations = new ArrayList<>();
  private final List<List<Execution.Usage>> usage;

  public CheckedProject(Project project, ProjectSchedule schedule) {
    work =
        new Execution(ProjectTranslation.toModel(project, null), new Schedule(schedule.starts()));
    usage = work.usage(work::pieces);
    IntStream.range(0, project.tasks().size())
        .filter(task -> !schedule.has(task))
        .forEach(task -> violations.add(new Violation(Rule.MISSING, task, 0)));
    Checker.violations(work).forEach(broken -> violations.add(translated(broken)));
  }

  public List<Violation> violations() {
    return List.copyOf(violations);
  }

  public long makespan() {
    return work.makespan();
  }

  public long end(int task) {
    return work.end(task);
  }

  /** Every change in the resource's use. The last is to 0. */
  public List<Usage> usage(int resource) {
    return usage.get(resource).stream().map(it -> new Usage(it.from(), it.amount())).toList();
  }

  private static Violation translated(dev.termin.scheduling.check.Violation broken) {
    Rule rule = Rule.valueOf(broken.kind().name());
    var overload = broken.lack();
    return overload == null
        ? new Violation(rule, broken.subject(), rule == Rule.PRECEDENCE ? broken.tasks().get(0) : 0)
        : new Violation(rule, overload.index(), overload.from(), overload.available());
  }
}
