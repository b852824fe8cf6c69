package dev.termin.benchmark;

import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the wait for a first checked schedule, and the heap that a search holds, grow with the size.
 */
public final class Growth {
  private static final int SMALL = 10_000;
  private static final int ROUNDS = 3;

  private Growth() {}

  public static void main(String[] args) {
    try (LocalService service = new LocalService()) {
      System.out.println(
          "| Family | First schedule at 10,000 | At ten times the size | Heap at 10,000 | At ten times the size |");
      Map<String, String> problems = new LinkedHashMap<>();
      Stream.of("makespan", "minimax", "total").forEach(family -> problems.put(family, "job-shop"));
      problems.put("projects", "projects");
      problems.put("common", "due-dates/common");
      problems.forEach(
          (family, problem) -> {
            String small = Families.request(family, SMALL);
            String large = Families.request(family, 10 * SMALL);
            double largeWait = firstSchedule(service, problem, large);
            double smallWait = firstSchedule(service, problem, small);
            double smallHeap = heldHeap(service, problem, small);
            double largeHeap = heldHeap(service, problem, large);
            System.out.printf(
                "| %s | %.2f s | × %.1f | %.0f MB | × %.1f |%n",
                family, smallWait, largeWait / smallWait, smallHeap / 1e6, largeHeap / smallHeap);
          });
    }
  }

  private static double firstSchedule(LocalService service, String problem, String request) {
    return IntStream.range(0, ROUNDS)
        .mapToDouble(round -> service.post(problem + "/solve?workLimit=1", request).seconds())
        .min()
        .orElseThrow();
  }

  /**
   * The most that collections during a short solve could not free, beyond what was there before.
   */
  private static long heldHeap(LocalService service, String problem, String request) {
    long before = liveHeap();
    CompletableFuture<Void> solve =
        CompletableFuture.runAsync(
            () -> service.post(problem + "/solve?timeLimitSeconds=2", request));
    long most = before;
    while (!solve.isDone()) {
      most = Math.max(most, liveHeap());
      LockSupport.parkNanos(100_000_000);
    }
    solve.join();
    return most - before;
  }

  private static long liveHeap() {
    var memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }
}
