package dev.termin.project.solver;

import dev.termin.core.Status;
import dev.termin.project.model.ProjectConstraint;
import dev.termin.project.model.ProjectSchedule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a solve of a project found.
 *
 * @param schedule null unless the status is optimal or feasible
 * @param lowerBound no schedule has a shorter makespan
 * @param method what found the schedule, or the proof that there is none
 * @param chains a least chain cover of the precedence order
 * @param conflict if the project is infeasible, demands that cannot all be met
 * @param warnings what kept a method from doing its part
 */
public record ProjectSolution(
    Status status,
    @Nullable ProjectSchedule schedule,
    long lowerBound,
    String method,
    List<List<Integer>> chains,
    List<ProjectConstraint> conflict,
    List<String> warnings) {}
