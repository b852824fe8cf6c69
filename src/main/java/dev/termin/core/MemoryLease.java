package dev.termin.core;

import java.util.concurrent.atomic.AtomicLong;

/**
 * A claim on the heap for tables that can far outgrow their problem. All such claims together stay
 * within a quarter of the heap, however many searches run.
 */
public final class MemoryLease implements AutoCloseable {
  /** What all leases share. */
  public static final long TOTAL_BYTES = Runtime.getRuntime().maxMemory() / 4;

  private static final AtomicLong UNCLAIMED = new AtomicLong(TOTAL_BYTES);

  /** Keeps tables small enough to grow and to collect quickly, and results alike on large heaps. */
  private static final long MAX_BYTES = 1L << 30;

  private final AtomicLong bytes = new AtomicLong();

  /** Claims half of what is left, so that the next search gets some too. */
  public MemoryLease() {
    takeShare();
  }

  private MemoryLease(long claimed) {
    bytes.set(claimed);
  }

  /** What all leases hold now. */
  public static long leasedBytes() {
    return TOTAL_BYTES - UNCLAIMED.get();
  }

  /** A lease of nothing yet. */
  public static MemoryLease empty() {
    return new MemoryLease(0);
  }

  /** Claims so much more, if that much is left. */
  public boolean extend(long more) {
    boolean granted = UNCLAIMED.getAndUpdate(left -> left >= more ? left - more : left) >= more;
    if (granted) {
      bytes.addAndGet(more);
    }
    return granted;
  }

  /** Gives back what it holds, and claims half of what is then left. */
  public void takeShare() {
    close();
    bytes.set(share(UNCLAIMED.getAndUpdate(left -> left - share(left))));
  }

  public long bytes() {
    return bytes.get();
  }

  @Override
  public void close() {
    UNCLAIMED.addAndGet(bytes.getAndSet(0));
  }

  private static long share(long left) {
    return Math.min(MAX_BYTES, left / 2);
  }
}
