package dev.termin.scheduling.check;

import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Fact;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Progress;
import dev.termin.scheduling.model.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** When work that has begun ends, when it proceeds, and what it does to the stocks. */
public final class BegunWork {
  private BegunWork() {}

  /** Work under way goes on from now, and pauses over every break. */
  static long end(Fact fact, long start, long duration, WorkingTime time, long now) {
    if (fact.isDone()) {
      return fact.end();
    }
    long from = Math.max(start, now);
    long left =
        fact.remaining() == Fact.UNKNOWN
            ? duration - time.workBetween(start, from)
            : fact.remaining();
    long end = left <= 0 ? from : time.after(from, left);
    return end < WorkingTime.NEVER ? end : from + left;
  }

  /** Its working time, and what lies between that and a start or an end off shift, up to now. */
  static List<Span> pieces(long start, long end, WorkingTime time, long now) {
    List<Span> working = time.spansAcrossZero(start, end);
    long first = working.isEmpty() ? end : working.get(0).start();
    long last = working.isEmpty() ? end : working.get(working.size() - 1).end();
    List<Span> all =
        new ArrayList<>(
            List.of(
                new Span(start, end <= now || working.isEmpty() ? first : Math.min(first, now))));
    all.addAll(working);
    all.add(new Span(last, end));
    List<Span> joined = new ArrayList<>();
    for (Span piece : all.stream().filter(it -> it.start() < it.end()).toList()) {
      boolean touches = !joined.isEmpty() && joined.get(joined.size() - 1).end() == piece.start();
      joined.add(touches ? new Span(joined.remove(joined.size() - 1).start(), piece.end()) : piece);
    }
    return joined;
  }

  /**
   * By machine, the first moment for a setup: now, or when one began that is under way if all goes
   * as planned.
   */
  public static long[] setupsFrom(Execution work) {
    Model model = work.model();
    Progress progress = model.progress();
    long[] from = new long[model.machines().size()];
    Arrays.fill(from, progress.now());
    Execution plan = work.with(model.plannedSchedule());
    plan.tasks()
        .filter(task -> plan.occupiesMachine(task) && plan.start(task) >= progress.now())
        .filter(
            task ->
                plan.previous(task) == Execution.NOTHING || progress.hasBegun(plan.previous(task)))
        .forEach(
            task ->
                from[plan.machine(task)] =
                    Math.max(0, Math.min(from[plan.machine(task)], plan.setupStart(task))));
    return from;
  }

  /**
   * By material: its stock at 0, and what arrivals and begun work change from then on. The stock
   * already counts what happened before 0. Work that took more than the books had leaves 0.
   */
  public static List<NavigableMap<Long, Long>> stockChanges(Execution work) {
    Model model = work.model();
    List<NavigableMap<Long, Long>> changes = new ArrayList<>();
    for (Material material : model.materials()) {
      NavigableMap<Long, Long> ofMaterial = new TreeMap<>(Map.of(0L, material.stock()));
      material.arrivals().forEach(it -> ofMaterial.merge(it.time(), it.amount(), Long::sum));
      changes.add(ofMaterial);
    }
    for (int task : model.progress().facts().keySet()) {
      for (Mode.Use use :
          work.schedule().has(task) ? work.mode(task).uses() : List.<Mode.Use>of()) {
        if (work.start(task) >= 0) {
          changes
              .get(use.material())
              .merge(
                  Math.min(work.start(task), model.progress().now()), -use.consumed(), Long::sum);
        }
        if (work.end(task) >= 0) {
          changes.get(use.material()).merge(work.end(task), use.produced(), Long::sum);
        }
      }
    }
    for (NavigableMap<Long, Long> ofMaterial : changes) {
      long level = 0;
      for (Map.Entry<Long, Long> change : ofMaterial.entrySet()) {
        change.setValue(Math.max(change.getValue(), -level));
        level += change.getValue();
      }
    }
    return changes;
  }

  /** The resources, with what begun work still holds of them as further downtime. */
  public static List<Resource> resourcesLeft(Execution work) {
    Progress progress = work.model().progress();
    List<List<Execution.Usage>> usage =
        work.usage(task -> progress.hasBegun(task) ? work.pieces(task) : List.of());
    List<Resource> resources = new ArrayList<>();
    for (Resource resource : work.model().resources()) {
      List<Execution.Usage> levels = usage.get(resources.size());
      List<Resource.Downtime> downtime = new ArrayList<>(resource.downtime());
      for (int i = 0; i + 1 < levels.size(); i++) {
        long from = Math.max(progress.now(), levels.get(i).from());
        long amount = Math.min(resource.capacity(), levels.get(i).amount());
        if (from < levels.get(i + 1).from() && amount > 0) {
          downtime.add(new Resource.Downtime(from, levels.get(i + 1).from(), amount));
        }
      }
      resources.add(
          new Resource(
              resource.id(),
              resource.capacity(),
              downtime,
              resource.availability(),
              resource.leave()));
    }
    return resources;
  }
}
