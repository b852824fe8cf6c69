package dev.termin.benchmark;

import dev.termin.benchmark.instances.CommonDateRequests;
import dev.termin.benchmark.instances.Instance;
import dev.termin.benchmark.instances.PlantedFactory;
import dev.termin.benchmark.instances.ProjectRequests;
import dev.termin.benchmark.instances.ShopRequests;
import dev.termin.jobshop.model.Objective;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ObjectNode;

/**
 * How the wait for a first checked schedule, and the heap that a search holds, grow with the size.
 */
public final class Growth {
  private static final int SMALL = 10_000;
  private static final int ROUNDS = 3;
  private static final int MACHINES = 20;

  private record Family(String name, String problem, IntFunction<ObjectNode> request) {}

  private Growth() {}

  public static void main(String[] args) throws ExecutionException, InterruptedException {
    try (LocalService service = new LocalService()) {
      System.out.println(
          "| Family | First schedule at 10,000 | At ten times the size | Heap at 10,000 | At ten times the size |");
      for (Family family : families()) {
        String small = family.request.apply(SMALL).toString();
        String large = family.request.apply(10 * SMALL).toString();
        double largeWait = firstSchedule(service, family.problem, large);
        double smallWait = firstSchedule(service, family.problem, small);
        double smallHeap = heldHeap(service, family.problem, small);
        double largeHeap = heldHeap(service, family.problem, large);
        System.out.printf(
            "| %s | %.2f s | × %.1f | %.0f MB | × %.1f |%n",
            family.name, smallWait, largeWait / smallWait, smallHeap / 1e6, largeHeap / smallHeap);
      }
    }
  }

  private static List<Family> families() {
    Random random = new Random(1);
    IntFunction<ObjectNode> shop = size -> ShopRequests.anyRoute(random, size / MACHINES, MACHINES);
    return List.of(
        new Family("makespan", Instance.JOB_SHOP, shop),
        new Family(
            "minimax",
            Instance.JOB_SHOP,
            size -> ShopRequests.withDueDates(shop.apply(size), random, Objective.MAX_PENALTY)),
        new Family(
            "total",
            Instance.JOB_SHOP,
            size -> ShopRequests.withDueDates(shop.apply(size), random, Objective.TOTAL_PENALTY)),
        new Family("crews", Instance.JOB_SHOP, size -> PlantedFactory.of(random, size, 10, true)),
        new Family("projects", Instance.PROJECTS, size -> ProjectRequests.wide(random, size)),
        new Family(
            "common", Instance.COMMON_DUE_DATE, size -> CommonDateRequests.drawn(random, size, 4)));
  }

  private static double firstSchedule(LocalService service, String problem, String request) {
    return IntStream.range(0, ROUNDS)
        .mapToDouble(round -> service.post(problem + "/solve?workLimit=1", request).seconds())
        .min()
        .orElseThrow();
  }

  /**
   * The most of several short solves, since one that is proved at once can slip between samples.
   */
  private static long heldHeap(LocalService service, String problem, String request)
      throws ExecutionException, InterruptedException {
    String path = problem + "/solve?timeLimitSeconds=2";
    long most = 0;
    for (int round = 0; round < ROUNDS; round++) {
      most =
          Math.max(
              most, LiveHeap.during(() -> service.post(path, request).status(), () -> {}).bytes());
    }
    return most;
  }
}
