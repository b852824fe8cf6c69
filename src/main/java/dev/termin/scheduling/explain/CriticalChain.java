package dev.termin.scheduling.explain;

import dev.termin.core.WorkingTime;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The tasks that hold one up in a schedule as it stands: back through tasks after which the next
 * one starts as soon as it can, and which are linked to it, share its machine or a resource, or
 * make its material.
 */
public final class CriticalChain {
  private static final int NONE = -1;

  private final Execution work;
  private final Model model;
  private final Map<Integer, List<Link>> linksInto;
  private final NavigableMap<Long, List<Integer>> byEnd;

  private CriticalChain(Execution work) {
    this.work = work;
    model = work.model();
    linksInto = model.links().stream().collect(Collectors.groupingBy(Link::after));
    byEnd =
        work.tasks()
            .boxed()
            .collect(Collectors.groupingBy(work::end, TreeMap::new, Collectors.toList()));
  }

  /** The chain to the task with the highest value, first task first. */
  public static List<Integer> of(Execution work, IntToDoubleFunction value) {
    // Of those that end together, a closing milestone comes last in this order.
    int last = NONE;
    for (int task : work.model().precedenceGraph().topologicalOrder()) {
      last = last == NONE || value.applyAsDouble(task) >= value.applyAsDouble(last) ? task : last;
    }
    CriticalChain search = new CriticalChain(work);
    Set<Integer> chain = new LinkedHashSet<>();
    for (int task = last; task != NONE && chain.add(task); ) {
      task = search.heldUpBy(task);
    }
    List<Integer> path = new ArrayList<>(chain);
    Collections.reverse(path);
    return path;
  }

  private int heldUpBy(int task) {
    for (Link link : linksInto.getOrDefault(task, List.of())) {
      if (binds(link)) {
        return link.before();
      }
    }
    if (isAtOnce(task, model.releaseOf(task), work.start(task))) {
      return NONE;
    }
    int previous = work.previous(task);
    if (previous != Execution.NOTHING
        && isAtOnce(
            task,
            after(work.workingTime(work.machine(task)), work.end(previous), work.setup(task)),
            work.start(task))) {
      return previous;
    }
    return byEnd.headMap(work.start(task), true).descendingMap().entrySet().stream()
        .takeWhile(ending -> isAtOnce(task, ending.getKey(), work.start(task)))
        .flatMap(ending -> ending.getValue().stream())
        .filter(other -> other != task && supplies(work.mode(other), work.mode(task)))
        .findFirst()
        .orElse(NONE);
  }

  private boolean binds(Link link) {
    int before = link.before();
    int task = link.after();
    Link.Transfer transfer = link.transfer();
    if (transfer != null) {
      long firstDone =
          after(
              work.openTime(before),
              work.start(before),
              transfer.firstBatch().get(work.schedule().mode(before)));
      long lastDone =
          after(
              work.openTime(task),
              work.end(before) + link.lag(),
              transfer.lastBatch().get(work.schedule().mode(task)));
      return isAtOnce(task, firstDone + link.lag(), work.start(task))
          || isAtOnce(task, lastDone, work.end(task));
    }
    long allowed =
        after(
            link.calendar(),
            link.type().fromEnd ? work.end(before) : work.start(before),
            link.lag());
    return isAtOnce(task, allowed, link.type().toEnd ? work.end(task) : work.start(task));
  }

  private static boolean supplies(Mode ending, Mode waiting) {
    return ending.demands().stream().anyMatch(demand -> waiting.demandFor(demand.resource()) > 0)
        || ending.uses().stream()
            .anyMatch(use -> use.produced() > 0 && waiting.useOf(use.material()).consumed() > 0);
  }

  private static long after(WorkingTime time, long from, long duration) {
    return duration == 0 ? from : time.completes(time.workBefore(from) + duration);
  }

  /**
   * Whether less than a step of the task's working time passes between two moments, or no unbroken
   * span that it needs.
   */
  private boolean isAtOnce(int task, long from, long to) {
    WorkingTime time = work.openTime(task);
    long step = model.grid().step();
    return time.workBefore(to) - time.workBefore(from) < step
        || (!model.tasks().get(task).pausable()
            && to == work.start(task)
            && time.spans(Math.max(0, from), to + work.duration(task)).stream()
                .allMatch(
                    span ->
                        span.end() - span.start() < work.duration(task)
                            || to - span.start() < step));
  }
}
