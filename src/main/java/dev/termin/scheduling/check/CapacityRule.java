package dev.termin.scheduling.check;

import dev.termin.scheduling.model.Resource;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The work that proceeds at a moment holds no more of a resource than is there. */
final class CapacityRule implements Rule {
  @Override
  public void check(Execution work, Consumer<Violation> report) {
    List<Resource> resources = work.model().resources();
    List<List<Execution.Usage>> usage = resources.isEmpty() ? List.of() : work.usage(work::pieces);
    for (int resource = 0; resource < resources.size(); resource++) {
      check(resource, resources.get(resource), usage.get(resource), report);
    }
  }

  private static void check(
      int index, Resource resource, List<Execution.Usage> usage, Consumer<Violation> report) {
    NavigableMap<Long, Long> awayChanges = new TreeMap<>();
    for (Resource.Downtime downtime : resource.downtime()) {
      awayChanges.merge(downtime.from(), downtime.amount(), Long::sum);
      awayChanges.merge(downtime.to(), -downtime.amount(), Long::sum);
    }
    usage.forEach(level -> awayChanges.putIfAbsent(level.from(), 0L));
    long used = 0;
    long away = 0;
    int next = 0;
    boolean wasWithin = true;
    for (Map.Entry<Long, Long> change : awayChanges.entrySet()) {
      long moment = change.getKey();
      away += change.getValue();
      if (next < usage.size() && usage.get(next).from() == moment) {
        used = usage.get(next++).amount();
      }
      long available = Math.max(0, resource.capacity() - away);
      if (wasWithin && used > available) {
        report.accept(
            new Violation(
                used > resource.capacity() ? Violation.Kind.CAPACITY : Violation.Kind.DOWNTIME,
                List.of(),
                new Violation.Overload(index, moment, available)));
      }
      wasWithin = used <= available;
    }
  }
}
