package dev.termin.cpsat;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;

/**
 * What the children may hold. It is measured on Linux alone, where a container that passes its
 * limit is killed as a whole.
 *
 * @param totalBytes of all children together
 * @param idleBytes what a child may keep once it has been idle for {@code idleTime}
 */
public record ChildMemory(long totalBytes, long idleBytes, Duration idleTime) {
  /** The service's classes, code, threads and buffers, and a child that is starting. */
  private static final long OUTSIDE_THE_HEAP = 448L << 20;

  /** A fresh child and a small model fit in this. */
  private static final long SMALL_CHILD = 256L << 20;

  /** Long enough that the stages of one solve keep their child. */
  private static final Duration IDLE_TIME = Duration.ofSeconds(10);

  public static ChildMemory of(long totalBytes) {
    return new ChildMemory(totalBytes, SMALL_CHILD, IDLE_TIME);
  }

  /** What the service leaves of the container's memory, or else of the machine's. */
  public static ChildMemory leftOver() {
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return leftOver(memory, Runtime.getRuntime().maxMemory());
  }

  static ChildMemory leftOver(long memory, long heap) {
    return of(Math.max(SMALL_CHILD, memory - heap - OUTSIDE_THE_HEAP));
  }

  /** No more than fit side by side, or the idle ones would leave no room for any run. */
  int children(int wanted) {
    return (int) Math.min(wanted, Math.max(1, totalBytes / SMALL_CHILD));
  }

  /** 0 if the process has gone, or the system does not tell. */
  static long residentBytes(long pid) {
    try (Stream<String> status = Files.lines(Path.of("/proc/" + pid + "/status"))) {
      return status
          .filter(line -> line.startsWith("VmRSS:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) << 10)
          .findAny()
          .orElse(0);
    } catch (IOException | UncheckedIOException untold) {
      return 0;
    }
  }
}
