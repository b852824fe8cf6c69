package dev.termin.scheduling.check;

import dev.termin.core.Lazy;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** No material's level falls below 0. */
final class MaterialRule implements Rule {
  @Override
  public void check(Execution work, Consumer<Violation> report) {
    if (work.model().materials().isEmpty()) {
      return;
    }
    Supplier<Map<Long, List<Integer>>> byStart =
        Lazy.of(
            () ->
                work.tasks()
                    .filter(task -> !work.model().progress().hasBegun(task))
                    .boxed()
                    .collect(Collectors.groupingBy(task -> Math.max(0, work.start(task)))));
    List<List<Execution.Usage>> stocks = work.stocks();
    for (int material = 0; material < stocks.size(); material++) {
      long before = 0;
      for (Execution.Usage level : stocks.get(material)) {
        if (level.amount() < 0 && before >= 0) {
          report.accept(
              shortage(work, material, level, byStart.get().getOrDefault(level.from(), List.of())));
        }
        before = level.amount();
      }
    }
  }

  private static Violation shortage(
      Execution work, int material, Execution.Usage level, List<Integer> starting) {
    List<Integer> consumers =
        starting.stream().filter(task -> work.mode(task).useOf(material).consumed() > 0).toList();
    long wanted =
        consumers.stream().mapToLong(task -> work.mode(task).useOf(material).consumed()).sum();
    return Violation.ofLack(
        Violation.Kind.MATERIAL,
        consumers.get(consumers.size() - 1),
        Violation.Lack.of(material, level.from(), level.amount() + wanted, consumers));
  }
}
