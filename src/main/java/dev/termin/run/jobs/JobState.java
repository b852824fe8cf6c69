package dev.termin.run.jobs;

/** Where a job is in its life. The last three are final. */
public enum JobState {
  QUEUED,
  RUNNING,
  COMPLETED,
  CANCELLED,
  FAILED;

  public boolean hasEnded() {
    return this != QUEUED && this != RUNNING;
  }
}
