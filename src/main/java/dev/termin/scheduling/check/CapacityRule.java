package dev.termin.scheduling.check;

import dev.termin.core.Lazy;
import dev.termin.scheduling.model.Progress;
import dev.termin.scheduling.model.Resource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The work that proceeds at a moment holds no more of a resource than is there. */
final class CapacityRule implements Rule {
  /** Of more users at once, those that pause are not sorted out. */
  private static final int MAX_LOOKS = 100;

  @Override
  public void check(Execution work, Consumer<Violation> report) {
    Progress progress = work.model().progress();
    List<Resource> resources =
        progress.facts().isEmpty() ? work.model().resources() : BegunWork.resourcesLeft(work);
    List<List<Execution.Usage>> usage =
        resources.isEmpty()
            ? List.of()
            : work.usage(task -> progress.hasBegun(task) ? List.of() : work.pieces(task));
    Supplier<Map<Integer, List<Integer>>> users = Lazy.of(work::usersByStart);
    for (int resource = 0; resource < resources.size(); resource++) {
      List<Excess> excesses = excesses(resources.get(resource), usage.get(resource));
      if (!excesses.isEmpty()) {
        blame(
            work,
            resource,
            excesses,
            users.get().getOrDefault(resource, List.of()).stream()
                .filter(task -> !progress.hasBegun(task))
                .toList(),
            report);
      }
    }
  }

  private record Excess(long from, long used, long available) {}

  private static List<Excess> excesses(Resource resource, List<Execution.Usage> usage) {
    NavigableMap<Long, Long> awayChanges = new TreeMap<>();
    for (Resource.Downtime away :
        resource.awayUntil(usage.isEmpty() ? 0 : usage.get(usage.size() - 1).from())) {
      awayChanges.merge(away.from(), away.amount(), Long::sum);
      awayChanges.merge(away.to(), -away.amount(), Long::sum);
    }
    usage.forEach(level -> awayChanges.putIfAbsent(level.from(), 0L));
    List<Excess> excesses = new ArrayList<>();
    long used = 0;
    long available = resource.capacity();
    int next = 0;
    for (Map.Entry<Long, Long> change : awayChanges.entrySet()) {
      boolean wasWithin = used <= available;
      available -= change.getValue();
      if (next < usage.size() && usage.get(next).from() == change.getKey()) {
        used = usage.get(next++).amount();
      }
      if (wasWithin && used > available) {
        excesses.add(new Excess(change.getKey(), used, available));
      }
    }
    return excesses;
  }

  /** Sweeps once over a resource's excesses and users, both in the order of time. */
  private static void blame(
      Execution work,
      int index,
      List<Excess> excesses,
      List<Integer> users,
      Consumer<Violation> report) {
    Resource resource = work.model().resources().get(index);
    NavigableSet<Integer> running =
        new TreeSet<>(Comparator.<Integer>comparingLong(work::end).thenComparingInt(task -> task));
    int started = 0;
    long available = -1;
    for (Excess excess : excesses) {
      long moment = excess.from;
      boolean isNew = excess.available != available;
      available = excess.available;
      for (; started < users.size() && work.start(users.get(started)) <= moment; isNew = true) {
        running.add(users.get(started++));
      }
      while (work.end(running.first()) <= moment) {
        running.pollFirst();
      }
      Collection<Integer> rivals =
          running.size() > MAX_LOOKS
              ? running
              : running.stream().filter(task -> work.proceedsAt(task, moment)).toList();
      // The same overload after a night is no news.
      if (isNew || work.openTime(rivals.iterator().next()).startOfSpan(moment) != moment) {
        int latest = users.get(started - 1);
        int subject = rivals.contains(latest) ? latest : rivals.iterator().next();
        boolean ofDowntime =
            excess.used <= resource.capacity()
                && ((!resource.variesByShift() && work.model().progress().facts().isEmpty())
                    || resource.downtime().stream()
                        .anyMatch(it -> it.from() <= moment && moment < it.to()));
        report.accept(
            Violation.ofLack(
                ofDowntime ? Violation.Kind.DOWNTIME : Violation.Kind.CAPACITY,
                subject,
                Violation.Lack.of(index, moment, available, rivals)));
      }
    }
  }
}
