package dev.termin.project.model;

import dev.termin.core.PrecedenceGraph;
import java.util.List;

/**
 * Tasks that share renewable resources, to be finished as soon as possible. Times are whole ticks
 * of working time, amounts are whole units, and parts refer to each other by their index.
 * Immutable.
 *
 * @param capacities what each resource can give at any one time
 * @param precedences over the tasks, without a cycle
 */
public record Project(
    List<Long> capacities, List<Task> tasks, PrecedenceGraph precedences, List<Downtime> downtime) {
  public Project {
    capacities = List.copyOf(capacities);
    tasks = List.copyOf(tasks);
    downtime = List.copyOf(downtime);
  }

  /** A project whose resources are always there. */
  public Project(List<Long> capacities, List<Task> tasks, PrecedenceGraph precedences) {
    this(capacities, tasks, precedences, List.of());
  }
}
