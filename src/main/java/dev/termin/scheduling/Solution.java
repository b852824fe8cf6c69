package dev.termin.scheduling;

import dev.termin.core.Status;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Schedule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a solve found.
 *
 * @param schedule null unless the status is optimal or feasible
 * @param lowerBound no schedule has a better objective; infinite if the model is infeasible
 * @param method what found the schedule, or the proof that there is none
 * @param conflict if the model is infeasible, constraints that cannot all hold
 * @param warnings what kept the method from doing its part
 */
public record Solution(
    Status status,
    @Nullable Schedule schedule,
    double lowerBound,
    String method,
    List<Constraint> conflict,
    List<String> warnings) {}
