package dev.termin.run.jobs;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Tells a job that kills its workers from one that was merely there.
 *
 * <p>A job fails after so many crashes without progress between them. Progress is to search for a
 * trial period: a second at first, and twice as long after every so many crashes, so that a job
 * that kills slowly is caught too. A replica tries only one suspect at a time, so that a job that
 * kills at once does not take its neighbours' records with it.
 */
final class CrashPolicy {
  private static final Duration FIRST_TRIAL = Duration.ofSeconds(1);
  private static final int MAX_DOUBLINGS = 17;

  private final int maxCrashes;
  private final AtomicReference<JobTransitions.@Nullable Lease> onTrial = new AtomicReference<>();

  CrashPolicy(int maxCrashes) {
    this.maxCrashes = maxCrashes;
  }

  boolean condemns(JobRow job) {
    return job.recentCrashes() >= maxCrashes;
  }

  Duration trialPeriod(JobRow job) {
    return FIRST_TRIAL.multipliedBy(1L << Math.min(job.crashes() / maxCrashes, MAX_DOUBLINGS));
  }

  /** False while the job is a suspect and another is on trial here. */
  boolean admits(JobRow job, JobTransitions.Lease lease) {
    boolean suspect = job.recentCrashes() >= Math.max(1, maxCrashes / 2);
    return !suspect || onTrial.compareAndSet(null, lease);
  }

  /** Ends the trial of this attempt, if it has one. */
  void release(JobTransitions.Lease lease) {
    onTrial.updateAndGet(holder -> lease.equals(holder) ? null : holder);
  }
}
