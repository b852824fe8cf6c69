package dev.termin.web.error;

/** The request could be read, but is wrong: a 422. */
public final class InvalidRequestException extends RuntimeException {
  private final Faults faults;

  InvalidRequestException(Faults faults) {
    super(
        faults.count() == 1
            ? "The request has 1 fault."
            : "The request has " + faults.count() + " faults.",
        null,
        false,
        false);
    this.faults = faults;
  }

  public Faults faults() {
    return faults;
  }
}
