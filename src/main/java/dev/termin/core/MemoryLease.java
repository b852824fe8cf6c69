package dev.termin.core;

import java.util.concurrent.atomic.AtomicLong;

/**
 * A claim on the heap for a search whose tables can grow without end. All such claims together stay
 * within a third of the heap, however many searches run.
 */
public final class MemoryLease implements AutoCloseable {
  private static final AtomicLong UNCLAIMED = new AtomicLong(Runtime.getRuntime().maxMemory() / 3);

  /** Keeps tables small enough to grow and to collect quickly, and results alike on large heaps. */
  private static final long MOST_BYTES = 1L << 30;

  private final long bytes;

  /** Claims half of what is left, so that the next search gets some too. */
  public MemoryLease() {
    bytes = share(UNCLAIMED.getAndUpdate(left -> left - share(left)));
  }

  public long bytes() {
    return bytes;
  }

  @Override
  public void close() {
    UNCLAIMED.addAndGet(bytes);
  }

  private static long share(long left) {
    return Math.min(MOST_BYTES, left / 2);
  }
}
