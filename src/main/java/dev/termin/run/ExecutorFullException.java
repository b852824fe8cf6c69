package dev.termin.run;

import java.time.Duration;

/** The executor takes no more solves for now. Nothing was started. */
public final class ExecutorFullException extends RuntimeException {
  private final Duration retryAfter;

  public ExecutorFullException(Duration retryAfter) {
    // No stack trace: refusing must stay cheap, since it happens under load.
    super("The service is running as many solves as it can.", null, false, false);
    this.retryAfter = retryAfter;
  }

  /** When there should be room again: whole seconds, at least one. */
  public Duration retryAfter() {
    return retryAfter;
  }
}
