package dev.termin.project.api;

import dev.termin.core.PrecedenceGraph;
import dev.termin.core.WorkingTime;
import dev.termin.project.model.CheckedProject;
import dev.termin.project.model.CheckedProject.Violation;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.model.Task;
import dev.termin.project.solver.network.TaskNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lays a schedule in working time on the clock. A start is when work resumes, and an end is when it
 * is completed, so a whole break lies between the two readings of one working tick.
 *
 * <p>A milestone is passed when the work before it is completed, but its release or pin can put it
 * inside the break. Working time cannot tell such moments apart, so the milestones are also kept as
 * a project of their own, on the clock.
 */
final class ProjectCalendar {
  private final Project project;
  private final WorkingTime working;

  /** Null if there are no breaks. Other tasks have no duration, limits or precedences in it. */
  private final @Nullable Project milestones;

  private final long[] firstMoments;
  private final boolean milestonesFit;

  /** With each task's limits in the clock's ticks. */
  ProjectCalendar(Project project, WorkingTime working, IntFunction<Task> onClock) {
    this.project = project;
    this.working = working;
    milestones = working.hasNoBreaks() ? null : milestonesOf(project, onClock);
    TaskNetwork network = milestones == null ? null : new TaskNetwork(milestones);
    firstMoments = network == null ? new long[0] : network.head;
    milestonesFit = network == null || network.eachTaskFits();
  }

  /** The milestones' project, if it is infeasible. */
  Optional<Project> clashingMilestones() {
    return milestonesFit ? Optional.empty() : Optional.ofNullable(milestones);
  }

  /** The clock's tick at which a task starts. */
  long start(int task, long work) {
    if (working.hasNoBreaks() || !isMilestone(project, task)) {
      return working.resumesAfter(work);
    }
    return Math.max(working.completes(work), firstMoments[task]);
  }

  /** The clock's tick at which a task ends that starts at the given one. */
  long end(int task, long start) {
    return isMilestone(project, task)
        ? start
        : working.completes(working.workBefore(start) + project.tasks().get(task).duration());
  }

  /** The clock's tick at which a project ends that takes so much working time. */
  long finish(long work) {
    return Math.max(working.completes(work), Arrays.stream(firstMoments).max().orElse(0));
  }

  /** The last end, for starts on the clock. */
  long makespan(ProjectSchedule onClock) {
    return IntStream.range(0, project.tasks().size())
        .mapToLong(task -> end(task, onClock.start(task)))
        .max()
        .orElse(0);
  }

  ProjectSchedule inWorkingTime(ProjectSchedule onClock) {
    return new ProjectSchedule(Arrays.stream(onClock.starts()).map(working::workBefore).toArray());
  }

  /** The rules that milestones break on the clock, even if not in working time. */
  List<Violation> violationsOfMilestones(ProjectSchedule onClock) {
    return milestones == null ? List.of() : new CheckedProject(milestones, onClock).violations();
  }

  private static Project milestonesOf(Project project, IntFunction<Task> onClock) {
    Task unlimited = Task.of(0, List.of());
    List<Task> tasks = new ArrayList<>();
    PrecedenceGraph.Builder precedences = PrecedenceGraph.builder(project.tasks().size());
    for (int task = 0; task < project.tasks().size(); task++) {
      tasks.add(isMilestone(project, task) ? onClock.apply(task) : unlimited);
      for (int before : project.precedences().predecessors(task)) {
        if (isMilestone(project, task) && isMilestone(project, before)) {
          precedences.add(before, task);
        }
      }
    }
    return new Project(List.of(), tasks, precedences.build());
  }

  private static boolean isMilestone(Project project, int task) {
    return project.tasks().get(task).duration() == 0;
  }
}
