package dev.termin.run.jobs;

/** An idempotency key came again with another request. Nothing was stored. */
public final class KeyReusedException extends RuntimeException {
  KeyReusedException(Job first) {
    super(
        "The Idempotency-Key belongs to job " + first.id() + ", which has another request.",
        null,
        false,
        false);
  }
}
