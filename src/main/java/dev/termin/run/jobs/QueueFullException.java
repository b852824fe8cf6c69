package dev.termin.run.jobs;

/** No more jobs are taken for now. Nothing was stored. */
public final class QueueFullException extends RuntimeException {
  QueueFullException() {
    super("The queue of jobs is full.", null, false, false);
  }
}
