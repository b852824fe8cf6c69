package dev.termin.project.api;

import dev.termin.project.model.Project;
import dev.termin.project.model.Task;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The tasks that hold up a project's end: from the one that ends last, back through tasks that end
 * just as the next one starts, and either precede it or share a resource with it. Takes linear
 * time.
 */
final class CriticalChain {
  private static final int NONE = -1;

  private final Project project;
  private final long[] starts;
  private final Map<Long, List<Integer>> byEnd;

  private CriticalChain(Project project, long[] starts) {
    this.project = project;
    this.starts = starts;
    byEnd = IntStream.range(0, starts.length).boxed().collect(Collectors.groupingBy(this::end));
  }

  /** For starts in ticks of working time. */
  static BitSet of(Project project, long[] starts) {
    return new CriticalChain(project, starts).walk();
  }

  private BitSet walk() {
    // Of those that end together, a closing milestone comes last in this order.
    int last = NONE;
    for (int task : project.precedences().topologicalOrder()) {
      last = last == NONE || end(task) >= end(last) ? task : last;
    }
    BitSet chain = new BitSet();
    for (int task = last; task != NONE; task = heldUpBy(task)) {
      chain.set(task);
    }
    return chain;
  }

  private int heldUpBy(int task) {
    for (int before : project.precedences().predecessors(task)) {
      if (end(before) == starts[task]) {
        return before;
      }
    }
    Task waiting = project.tasks().get(task);
    if (waiting.demands().isEmpty() || waiting.firstStart() == starts[task]) {
      return NONE;
    }
    Set<Integer> needed =
        waiting.demands().stream().map(Task.Demand::resource).collect(Collectors.toSet());
    for (int other : byEnd.getOrDefault(starts[task], List.of())) {
      if (project.tasks().get(other).demands().stream()
          .anyMatch(demand -> needed.contains(demand.resource()))) {
        return other;
      }
    }
    return NONE;
  }

  private long end(int task) {
    return starts[task] + project.tasks().get(task).duration();
  }
}
