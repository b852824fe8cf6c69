package dev.termin.run.jobs;

import dev.termin.run.SolveResult;
import java.time.Duration;

/**
 * A job's best result.
 *
 * @param result as one attempt gave it
 * @param standing which overrides the result's own status and bound
 * @param used the time that all attempts have searched
 */
public record StoredResult<R extends SolveResult>(R result, Standing standing, Duration used) {}
