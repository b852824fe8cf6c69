package dev.termin.scheduling.model;

/**
 * What is known of work that has begun. Its start and its mode are those of its task's pinned
 * {@link Plan}, and may lie before 0.
 *
 * @param end when it was done; {@link #UNKNOWN} while it is under way
 * @param remaining the working time that it still needs; {@link #UNKNOWN} if it has run as planned
 */
public record Fact(long end, long remaining) {
  public static final long UNKNOWN = Long.MIN_VALUE;

  public boolean isDone() {
    return end != UNKNOWN;
  }
}
