package dev.termin.scheduling.exact.tree;

import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Tasks that together overload a resource when each starts as soon as it can. They all proceed just
 * before {@code until}, from any start before it. So one of them must start then or later.
 */
record ForbiddenSet(List<Integer> tasks, long until) {
  /** The first one in time, if the schedule has any. */
  static Optional<ForbiddenSet> firstIn(Instance instance, Schedule schedule) {
    Execution work = new Execution(instance.model, schedule);
    return Checker.violations(work).stream()
        .flatMap(violation -> Stream.ofNullable(violation.overload()))
        .min(Comparator.comparingLong(Violation.Overload::from))
        .map(overload -> of(work, overload));
  }

  private static ForbiddenSet of(Execution work, Violation.Overload overload) {
    long moment = overload.from();
    long until =
        work.model().resources().get(overload.resource()).downtime().stream()
            .mapToLong(Resource.Downtime::to)
            .filter(to -> to > moment)
            .min()
            .orElse(Long.MAX_VALUE);
    ToLongFunction<Integer> demand = task -> work.mode(task).demandFor(overload.resource());
    List<Integer> tasks = new ArrayList<>();
    long held = 0;
    for (int task :
        work.tasks().boxed().sorted(Comparator.comparingLong(demand).reversed()).toList()) {
      if (held <= overload.available() && work.proceedsAt(task, moment)) {
        tasks.add(task);
        held += demand.applyAsLong(task);
        long rest = work.end(task) - moment;
        until =
            Math.min(until, Math.min(moment + rest, work.openTime(task).endOfSpan(moment, rest)));
      }
    }
    // What came last gives way first.
    tasks.sort(Comparator.<Integer>comparingLong(work::start).reversed());
    return new ForbiddenSet(tasks, until);
  }
}
