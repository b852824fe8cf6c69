package dev.termin.scheduling.explain;

import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds up waits by task and cause, in the order of their first moments. */
final class WaitTally {
  private record Key(int task, Wait.Cause cause, @Nullable String id) {}

  private record Entry(Wait sum, long since) {}

  private final Execution work;
  private final Map<Key, Entry> entries = new LinkedHashMap<>();

  WaitTally(Execution work) {
    this.work = work;
  }

  /** Adds all the time between two moments, if there is any, and gives the later of them. */
  long addAll(int task, Wait.Cause cause, @Nullable String id, int behind, long from, long to) {
    if (from < to) {
      add(
          new Wait(task, cause, id, behind, to - from, work.openTime(task).workBetween(from, to)),
          from);
    }
    return Math.max(from, to);
  }

  /** Adds the task's working time between two moments. */
  void addWorking(int task, Wait.Cause cause, @Nullable String id, int behind, long from, long to) {
    long working = work.openTime(task).workBetween(from, to);
    add(new Wait(task, cause, id, behind, working, working), from);
  }

  /** Adds the rest of that time: its machine's breaks, then those of a resource or its own. */
  void addBreaks(int task, long from, long to) {
    Model model = work.model();
    long open = to - from;
    if (work.occupiesMachine(task)) {
      open = work.workingTime(work.machine(task)).workBetween(from, to);
      addBreak(task, model.machines().get(work.machine(task)).id(), to - from - open, from);
    }
    String resource =
        work.mode(task).demands().stream()
            .map(Mode.Demand::resource)
            .filter(
                it ->
                    work.resourceTime(it).workBetween(from, to)
                        < Math.min(
                            to - from,
                            model.tasks().get(task).calendar().workBetween(from, to) + 1))
            .min(Comparator.comparingLong(it -> work.resourceTime(it).workBetween(from, to)))
            .map(it -> model.resources().get(it).id())
            .orElse(null);
    addBreak(task, resource, open - work.openTime(task).workBetween(from, to), from);
  }

  List<Wait> toList() {
    return entries.values().stream()
        .sorted(Comparator.comparingLong(Entry::since))
        .map(Entry::sum)
        .toList();
  }

  private void addBreak(int task, @Nullable String id, long duration, long since) {
    add(new Wait(task, Wait.Cause.NON_WORKING, id, Execution.NOTHING, duration, 0), since);
  }

  private void add(Wait wait, long since) {
    if (wait.duration() > 0) {
      entries.merge(
          new Key(wait.task(), wait.cause(), wait.id()),
          new Entry(wait, since),
          (known, added) -> new Entry(known.sum.plus(added.sum), Math.min(known.since, since)));
    }
  }
}
