package dev.termin.quote.promise;

import dev.termin.core.Status;
import dev.termin.quote.enquiry.Blocker;
import dev.termin.scheduling.model.Schedule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a solve of a quote found.
 *
 * @param schedule of the shop with the enquiry; null unless the status is optimal or feasible
 * @param lowerBound the enquiry cannot end sooner, in the caller's unit
 * @param method what found the schedule, or the proof that there is none
 * @param conflict if the quote is infeasible, what stands in the way
 * @param warnings what kept the method from doing its part
 */
public record Promise(
    Status status,
    @Nullable Schedule schedule,
    double lowerBound,
    String method,
    List<Blocker> conflict,
    List<String> warnings) {}
