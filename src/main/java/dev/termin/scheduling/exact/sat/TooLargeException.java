package dev.termin.scheduling.exact.sat;

import dev.termin.cpsat.SatModel;

/** A model for CP-SAT has outgrown what is worth loading, or its numbers 64 bits. */
final class TooLargeException extends RuntimeException {
  /** Variables and constraints. Each takes about half a kilobyte of heap. */
  private static final int MAX_SIZE = 150_000;

  TooLargeException() {
    super(null, null, false, false);
  }

  /** Throws unless the model has room for so many more variables and constraints. */
  static void requireRoom(SatModel sat, long more) {
    if (sat.size() + more > MAX_SIZE) {
      throw new TooLargeException();
    }
  }
}
