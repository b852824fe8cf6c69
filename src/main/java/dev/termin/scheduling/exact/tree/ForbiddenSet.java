package dev.termin.scheduling.exact.tree;

import dev.termin.core.WorkingTime;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Resource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;

/**
 * Tasks that together need too much of a resource or a material when each starts as soon as it can.
 * They would do so just before {@code until} too, from any starts before it. So one of them must
 * start then or later.
 */
record ForbiddenSet(List<Integer> tasks, long until) {
  /** The first one in time, if the schedule has any. */
  static Optional<ForbiddenSet> firstIn(Execution work) {
    return Checker.violations(work).stream()
        .filter(violation -> violation.lack() != null)
        .min(Comparator.comparingLong(violation -> lackOf(violation).from()))
        .map(
            first ->
                first.kind() == Violation.Kind.MATERIAL
                    ? ofMaterial(work, lackOf(first))
                    : ofResource(work, lackOf(first)));
  }

  private static Violation.Lack lackOf(Violation violation) {
    return Objects.requireNonNull(violation.lack());
  }

  private static ForbiddenSet ofResource(Execution work, Violation.Lack lack) {
    long moment = lack.from();
    Resource resource = work.model().resources().get(lack.index());
    List<Integer> tasks =
        fewestAbove(
            lack.available(),
            work,
            task -> work.proceedsAt(task, moment) ? work.mode(task).demandFor(lack.index()) : 0);
    long until =
        LongStream.concat(
                resource.downtime().stream().mapToLong(Resource.Downtime::to),
                resource.availability().stream()
                    .mapToLong(shift -> shift.calendar().nextWorking(moment)))
            .filter(rise -> rise > moment)
            .min()
            .orElse(Long.MAX_VALUE);
    for (int task : tasks) {
      long rest = work.end(task) - moment;
      until = Math.min(until, Math.min(moment + rest, work.openTime(task).endOfSpan(moment, rest)));
    }
    return new ForbiddenSet(tasks, until);
  }

  /** Later starts bring no more by any time, and nothing comes before the next supply. */
  private static ForbiddenSet ofMaterial(Execution work, Violation.Lack lack) {
    Material material = work.model().materials().get(lack.index());
    List<Material.Arrival> supplies = new ArrayList<>(material.arrivals());
    work.tasks()
        .forEach(
            task ->
                supplies.add(
                    new Material.Arrival(
                        work.end(task), work.mode(task).useOf(lack.index()).produced())));
    long supplied =
        material.stock()
            + supplies.stream()
                .filter(it -> it.time() <= lack.from())
                .mapToLong(Material.Arrival::amount)
                .sum();
    long until =
        supplies.stream()
            .filter(it -> it.time() > lack.from() && it.amount() > 0)
            .mapToLong(Material.Arrival::time)
            .min()
            .orElse(WorkingTime.NEVER);
    return new ForbiddenSet(
        fewestAbove(
            supplied,
            work,
            task ->
                work.start(task) <= lack.from()
                    ? work.mode(task).useOf(lack.index()).consumed()
                    : 0),
        until);
  }

  /** The greatest needs that pass a limit together, and of those the last to start first. */
  private static List<Integer> fewestAbove(long limit, Execution work, IntToLongFunction need) {
    List<Integer> tasks = new ArrayList<>();
    long sum = 0;
    for (int task :
        work.tasks()
            .filter(it -> need.applyAsLong(it) > 0)
            .boxed()
            .sorted(Comparator.<Integer>comparingLong(need::applyAsLong).reversed())
            .toList()) {
      if (sum <= limit) {
        tasks.add(task);
        sum += need.applyAsLong(task);
      }
    }
    tasks.sort(Comparator.<Integer>comparingLong(work::start).reversed());
    return tasks;
  }
}
