package dev.termin.project.api.file;

import dev.termin.core.PrecedenceGraph;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The tasks that hold up a project's end: from the one that ends last, back through tasks after
 * which the next one starts as soon as it can, and which either precede it or share a resource with
 * it.
 */
final class CriticalChain {
  private static final int NONE = -1;

  private final Execution work;
  private final Model model;
  private final PrecedenceGraph precedences;
  private final NavigableMap<Long, List<Integer>> byEnd;

  private CriticalChain(Execution work) {
    this.work = work;
    model = work.model();
    precedences = model.precedenceGraph();
    byEnd =
        work.tasks()
            .boxed()
            .collect(Collectors.groupingBy(work::end, TreeMap::new, Collectors.toList()));
  }

  static BitSet of(Execution work) {
    return new CriticalChain(work).walk();
  }

  private BitSet walk() {
    // Of those that end together, a closing milestone comes last in this order.
    int last = NONE;
    for (int task : precedences.topologicalOrder()) {
      last = last == NONE || work.end(task) >= work.end(last) ? task : last;
    }
    BitSet chain = new BitSet();
    for (int task = last; task != NONE && !chain.get(task); task = heldUpBy(task)) {
      chain.set(task);
    }
    return chain;
  }

  private int heldUpBy(int task) {
    for (int before : precedences.predecessors(task)) {
      if (startsAtOnce(task, work.end(before))) {
        return before;
      }
    }
    if (startsAtOnce(task, model.releaseOf(task))) {
      return NONE;
    }
    Mode waiting = work.mode(task);
    return byEnd.headMap(work.start(task), true).descendingMap().entrySet().stream()
        .takeWhile(ending -> startsAtOnce(task, ending.getKey()))
        .flatMap(ending -> ending.getValue().stream())
        .filter(
            other ->
                work.mode(other).demands().stream()
                    .anyMatch(demand -> waiting.demandFor(demand.resource()) > 0))
        .findFirst()
        .orElse(NONE);
  }

  /** Whether less than a step of working time passes between a moment and the task's start. */
  private boolean startsAtOnce(int task, long moment) {
    WorkingTime time = work.openTime(task);
    return time.workBefore(work.start(task)) - time.workBefore(moment) < model.grid().step();
  }
}
