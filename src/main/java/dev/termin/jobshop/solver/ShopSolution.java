package dev.termin.jobshop.solver;

import dev.termin.core.Status;
import dev.termin.jobshop.model.Constraint;
import dev.termin.jobshop.model.ShopSchedule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a solve of a job shop found.
 *
 * @param schedule null unless the status is optimal or feasible
 * @param lowerBound no schedule is better; infinite if the shop is infeasible
 * @param method what found the schedule, or the proof that there is none
 * @param criticalPath the operations that set the objective, in their sequence
 * @param conflict if the shop is infeasible, demands that cannot all be met
 * @param warnings what kept the method from doing its part
 */
public record ShopSolution(
    Status status,
    @Nullable ShopSchedule schedule,
    double lowerBound,
    String method,
    List<Integer> criticalPath,
    List<Constraint> conflict,
    List<String> warnings) {}
