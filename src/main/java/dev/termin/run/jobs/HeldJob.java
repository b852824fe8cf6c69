package dev.termin.run.jobs;

import dev.termin.core.Score;
import dev.termin.core.Status;
import dev.termin.run.SolveResult;
import dev.termin.run.database.DatabaseAwayException;
import dev.termin.run.jobs.Attempt.Outcome;
import dev.termin.run.jobs.Attempt.Replica;
import dev.termin.run.jobs.JobTransitions.Lease;
import dev.termin.run.jobs.JobTransitions.Progress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A job's row as the {@link Attempt} that holds it sees it: what has been found, what is not stored
 * yet, and whether the attempt must stop. It rides out outages of the database. For one thread.
 */
final class HeldJob {
  static final Duration WATCH_PAUSE = Duration.ofMillis(200);

  private static final Logger LOG = LoggerFactory.getLogger(HeldJob.class);

  final Lease lease;

  private final Replica replica;
  private final JobTransitions transitions;
  private final JobRow claimed;
  private Standing standing;
  private Score ties = Score.UNKNOWN;
  private Duration searched = Duration.ZERO;
  private @Nullable Document unsaved;
  private boolean cancelWanted;
  private boolean leaseLost;

  HeldJob(Replica replica, JobRow claimed) {
    this.replica = replica;
    this.transitions = replica.transitions();
    this.lease = new Lease(claimed.job().id(), claimed.attempt());
    this.claimed = claimed;
    this.standing = claimed.standing();
    this.cancelWanted = claimed.cancelWanted();
  }

  Standing standing() {
    return standing;
  }

  /** Marks the job as running. False if the lease is lost. */
  boolean start() {
    return replica.patiently(() -> transitions.start(lease));
  }

  void noteSearched(Duration inThisAttempt) {
    searched = inThisAttempt;
  }

  /** Takes in a result, and says whether there is news to save. */
  boolean offer(SolveResult result, boolean last) {
    Standing before = standing;
    boolean winsTie = last || result.ties().beats(ties);
    boolean replaces = before.yieldsTo(result, winsTie);
    if (replaces) {
      unsaved = Document.of(result);
      ties = result.ties();
    }
    standing = before.after(result, winsTie);
    return replaces || !standing.equals(before);
  }

  void save() {
    Progress progress = progress();
    try {
      leaseLost |= !transitions.save(lease, progress);
      unsaved = null;
      if (progress.survived()) {
        replica.crashes().release(lease);
      }
    } catch (DatabaseAwayException away) {
      LOG.debug("Job {} keeps its progress until the database is back", lease.id());
    }
  }

  /** Looks at the job's row, and says whether to go on. */
  boolean watch() {
    try {
      Optional<JobRow> row =
          replica.store().find(lease.id()).filter(it -> it.isHeldBy(lease.attempt()));
      leaseLost |= row.isEmpty();
      cancelWanted |= row.filter(JobRow::cancelWanted).isPresent();
    } catch (DatabaseAwayException away) {
      LOG.debug("Job {} goes on without the database", lease.id());
    }
    return !mustStop();
  }

  void waitAndWatch() {
    LockSupport.parkNanos(WATCH_PAUSE.toNanos());
    watch();
  }

  /** The executor stops first when the service does, and cuts every search short. */
  boolean mustStop() {
    return leaseLost || cancelWanted || !replica.executor().isRunning();
  }

  /** Ends the job if it was cancelled, and otherwise hands it back. */
  Outcome leave() {
    if (cancelWanted) {
      return end(JobState.CANCELLED, null);
    }
    // That a search was stopped before it found anything is no result of the job.
    if (standing.status() == Status.UNKNOWN) {
      standing = new Standing(null, null, standing.lowerBound());
      unsaved = null;
    }
    return replica.patiently(() -> transitions.handBack(lease, progress()))
        ? Outcome.HANDED_BACK
        : Outcome.OVER;
  }

  Outcome end(JobState state, @Nullable String error) {
    replica.patiently(() -> transitions.end(lease, progress(), state, error));
    return Outcome.OVER;
  }

  Optional<Document> load(String kind) {
    return replica
        .patiently(() -> replica.store().load(lease.id(), kind))
        .map(JobStore.Stored::document);
  }

  private Progress progress() {
    boolean survived = searched.compareTo(replica.crashes().trialPeriod(claimed)) >= 0;
    return new Progress(standing, claimed.used().plus(searched), unsaved, survived);
  }
}
