package dev.termin.benchmark;

import dev.termin.project.model.RandomProjects;

/** How long a caller waits for a large project, beside its time limit, and what it gets. */
public final class ProjectScale {
  private static final int LIMIT_SECONDS = 10;

  private ProjectScale() {}

  public static void main(String[] args) {
    try (LocalService service = new LocalService()) {
      System.out.println("| Tasks | Limit | Wait / limit | Status | Gap |");
      for (int size : new int[] {10_000, 100_000}) {
        LocalService.Answer answer =
            service.post("projects/solve", Families.json(RandomProjects.wide(1, size)));
        System.out.printf(
            "| %,d | %d s | %.2f | %s | %.1f%% |%n",
            size,
            LIMIT_SECONDS,
            answer.seconds() / LIMIT_SECONDS,
            answer.status(),
            100 * answer.number("gap"));
      }
    }
  }
}
