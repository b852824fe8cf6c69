package dev.termin.run.jobs;

/** A later release stored this, and this one would misread it. */
public final class NewerFormatException extends RuntimeException {
  NewerFormatException(String what) {
    super("The job was stored by a newer release of the service: it has " + what + ".");
  }
}
