package dev.termin.run;

import dev.termin.core.MemoryLease;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/**
 * The part of the heap that requests and running jobs share. Each claims what it needs before it
 * takes it, and nobody waits while holding a claim. Thread-safe.
 */
@Component
public final class HeapRoom {
  /** The framework, its connections and the database's cache. */
  private static final long SERVICE_BYTES = 64 << 20;

  /** The collector needs free space to work in. */
  private static final double USABLE_SHARE = 0.9;

  private static final long LEAST_BYTES = 16 << 20;

  /** Larger claims leave a sixteenth of the room, so that they cannot shut out small ones. */
  private static final long SMALL_CLAIM = 1 << 20;

  private static final Duration RETRY_AFTER = Duration.ofSeconds(2);

  private final long capacity;
  private final Counter refusals;
  private long claimed;

  @Autowired
  HeapRoom(MeterRegistry registry) {
    this(capacityOf(Runtime.getRuntime().maxMemory()), registry);
  }

  public HeapRoom(long capacity, MeterRegistry registry) {
    this.capacity = capacity;
    Gauge.builder("termin.heap.room", () -> capacity)
        .description("Heap that requests and jobs may claim")
        .baseUnit("bytes")
        .register(registry);
    Gauge.builder("termin.heap.claimed", this::claimed)
        .description("Heap that requests and jobs have claimed")
        .baseUnit("bytes")
        .register(registry);
    Gauge.builder("termin.heap.leased", MemoryLease::leasedBytes)
        .description("Heap that searches hold for their tables")
        .baseUnit("bytes")
        .register(registry);
    refusals =
        Counter.builder("termin.heap.refusals")
            .description("Claims that found no room")
            .register(registry);
  }

  /** The most that one claim can ever hold. */
  public long largestClaim() {
    return capacity - capacity / 16;
  }

  public synchronized long claimed() {
    return claimed;
  }

  /** A claim of nothing yet. Its holder must close it. */
  public Claim open() {
    return new Claim();
  }

  private static long capacityOf(long heap) {
    return Math.max(
        LEAST_BYTES, (long) (USABLE_SHARE * heap) - MemoryLease.TOTAL_BYTES - SERVICE_BYTES);
  }

  /** What one request or job holds. */
  public final class Claim implements AutoCloseable {
    private long held;

    private Claim() {}

    /**
     * Holds at least so much from now on. What was accepted by a replica with a larger heap may ask
     * for more than there is: it gets the largest claim.
     *
     * @throws ExecutorFullException if there is no room now
     */
    public void growTo(long bytes) {
      long wanted = Math.min(bytes, largestClaim());
      synchronized (HeapRoom.this) {
        requireRoomFor(wanted);
        add(Math.max(0, wanted - held));
      }
    }

    /** Throws as {@link #growTo} would, but takes nothing. */
    public void requireRoomFor(long bytes) {
      synchronized (HeapRoom.this) {
        long ceiling = bytes <= SMALL_CLAIM ? capacity : largestClaim();
        if (bytes > held && claimed - held + bytes > ceiling) {
          refusals.increment();
          throw new ExecutorFullException(RETRY_AFTER);
        }
      }
    }

    /**
     * Claims room for further solver threads, out of half of what is free.
     *
     * @param cores the most threads that the executor would grant
     * @return the limits, with no more threads than have room
     */
    public SolveLimits addThreads(Footprint footprint, SolveLimits limits, int cores) {
      long further = Math.min(limits.threads(), cores) - 1L;
      synchronized (HeapRoom.this) {
        long spare = Math.max(0, largestClaim() - claimed) / 2;
        further = Math.min(further, spare / Math.max(1, footprint.bytesPerThread()));
        add(further * footprint.bytesPerThread());
      }
      return new SolveLimits(
          limits.timeLimit(), (int) further + 1, limits.workLimit(), limits.seed());
    }

    /** Gives everything back. Closing twice does no harm. */
    @Override
    public void close() {
      synchronized (HeapRoom.this) {
        add(-held);
      }
    }

    private void add(long bytes) {
      held += bytes;
      claimed += bytes;
    }
  }
}
