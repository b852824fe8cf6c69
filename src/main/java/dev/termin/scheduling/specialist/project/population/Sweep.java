package dev.termin.scheduling.specialist.project.population;

import dev.termin.core.Budget;
import dev.termin.core.IntList;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A schedule cut into consecutive {@link Window}s, which the threads improve. Thread-safe. */
final class Sweep {
  private static final int STARTS_PER_WINDOW = 50;

  /** A window needs so many starts for each task that crosses its edge, or little can move. */
  private static final int STARTS_PER_CROSSING = 4;

  private record Cut(long from, long to, IntList present) {}

  private record Result(Window window, Candidate schedule) {}

  private final TaskNetwork network;
  private final Candidate schedule;
  private final List<Cut> cuts = new ArrayList<>();
  private final AtomicReferenceArray<@Nullable Result> results;
  private final int firstWindow;
  private final AtomicInteger begun = new AtomicInteger();
  private final AtomicInteger ended = new AtomicInteger();

  Sweep(TaskNetwork network, Candidate schedule, SplittableRandom random) {
    this.network = network;
    this.schedule = schedule;
    long[] starts = schedule.starts();
    IntList present = new IntList();
    long from = 0;
    int wanted = 1 + random.nextInt(STARTS_PER_WINDOW);
    long latest = 0;
    for (int task : schedule.byStart()) {
      if (present.size() >= wanted && starts[task] > latest) {
        cuts.add(new Cut(from, starts[task], present));
        from = starts[task];
        present = runningAt(from, present);
        wanted =
            present.size()
                + Math.max(STARTS_PER_WINDOW, STARTS_PER_CROSSING * present.size())
                + random.nextInt(-STARTS_PER_WINDOW / 4, STARTS_PER_WINDOW / 4);
      }
      present.add(task);
      latest = starts[task];
    }
    cuts.add(new Cut(from, schedule.makespan() + 1, present));
    results = new AtomicReferenceArray<>(cuts.size());
    firstWindow = random.nextInt(cuts.size());
  }

  /**
   * Searches the next window, or one again if all are taken, and returns the children spent. A
   * crowded window gets fewer, so that it takes no longer.
   */
  int improveWindow(int children, SplittableRandom random, Budget budget) {
    int index = (firstWindow + begun.getAndIncrement()) % cuts.size();
    Cut cut = cuts.get(index);
    Window window =
        new Window(network, schedule.starts(), cut.from(), cut.to(), cut.present().toArray());
    double share = Math.min(1, 4.0 * STARTS_PER_WINDOW / cut.present().size());
    int spent = 1 + (int) (share * children);
    Candidate found = window.search(spent, random, budget);
    if (found != null) {
      results.updateAndGet(
          index,
          old ->
              old != null && old.schedule().isBetterThan(found) ? old : new Result(window, found));
    }
    ended.incrementAndGet();
    return spent;
  }

  /** Whether there have been as many searches as there are windows. */
  boolean isComplete() {
    return ended.get() >= cuts.size();
  }

  /**
   * The windows' schedules, one after the other. These times keep the order of the precedences, but
   * it takes a pass to make a schedule of them.
   */
  long[] joinedStarts() {
    long[] old = schedule.starts();
    long[] starts = new long[network.size];
    long moment = 0;
    for (int index = 0; index < cuts.size(); index++) {
      Cut cut = cuts.get(index);
      Result result = results.get(index);
      int[] tasks = result == null ? cut.present().toArray() : result.window().tasks();
      for (int piece = 0; piece < tasks.length; piece++) {
        long before = old[tasks[piece]] - cut.from();
        if (before >= 0) {
          starts[tasks[piece]] =
              moment + (result == null ? before : result.schedule().starts()[piece]);
        }
      }
      moment += result == null ? cut.to() - cut.from() : result.schedule().makespan();
    }
    return starts;
  }

  private IntList runningAt(long moment, IntList tasks) {
    IntList running = new IntList();
    for (int i = 0; i < tasks.size(); i++) {
      int task = tasks.get(i);
      if (schedule.starts()[task] + network.duration[task] > moment) {
        running.add(task);
      }
    }
    return running;
  }
}
