package dev.termin.scheduling.timing;

import dev.termin.core.Incumbent;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Schedule;
import java.util.Arrays;

/**
 * The best start times of a {@link Selection} under a minimax objective. Starting everything as
 * early as a threshold's windows allow keeps that threshold if anything does, so the least
 * threshold is found by bisection, with one O(n) pass a round. Not thread-safe.
 */
public final class MinimaxTiming {
  /** Enough to close any interval of doubles. */
  public static final int EXACT = 200;

  /** The times of the last call, if it found any. */
  public final long[] start;

  private final Penalties penalties;
  private final Instance instance;
  private final TimeWindows windows;
  private final double leastWorst;
  private final boolean anyCanBeEarly;
  private final long[] trialStart;
  private final long[] trialEnd;
  private final int[] lastOnMachine;

  public MinimaxTiming(Penalties penalties) {
    this.penalties = penalties;
    instance = penalties.instance;
    windows = new TimeWindows(penalties);
    leastWorst = penalties.leastWorst();
    anyCanBeEarly = penalties.anyCanBeEarly();
    start = new long[instance.size];
    trialStart = new long[instance.size];
    trialEnd = new long[instance.size + 1];
    lastOnMachine = new int[instance.machines];
  }

  /**
   * Times the selection, and returns the objective; infinity if it cannot keep the threshold.
   *
   * @param rounds how many bisections to spend on getting below that threshold
   */
  public double evaluate(Selection selection, double threshold, int rounds) {
    double best = startAsEarlyAs(selection, threshold);
    double missed = Math.nextDown(leastWorst);
    for (int round = 0; round < rounds && anyCanBeEarly && Double.isFinite(best); round++) {
      double better = Incumbent.justBelow(best);
      if (better <= missed) {
        break;
      }
      // The value in hand is often the best, and one test shows it.
      double tried = round % 3 == 2 ? better : Math.max(leastWorst, missed + (better - missed) / 2);
      double value = startAsEarlyAs(selection, tried);
      if (value <= tried) {
        best = value;
      } else {
        missed = Math.max(tried, Math.nextDown(penalties.nextThresholdAbove(tried)));
      }
    }
    return best;
  }

  /** The objective of a schedule with its own times. */
  public double valueOf(Schedule schedule) {
    int[] modes = instance.modes(schedule);
    Arrays.setAll(trialStart, schedule::start);
    Arrays.setAll(
        trialEnd, task -> task == instance.none ? 0 : instance.end(modes[task], trialStart[task]));
    return penalties.worst(trialStart, trialEnd);
  }

  private double startAsEarlyAs(Selection selection, double threshold) {
    windows.at(threshold);
    Arrays.fill(lastOnMachine, instance.none);
    for (int task : selection.order()) {
      int mode = selection.modes()[task];
      int machine = instance.machine[mode];
      int before = machine == Mode.NO_MACHINE ? instance.none : lastOnMachine[machine];
      long ready = Math.max(windows.earliest[mode], instance.readyTime(task, trialEnd));
      trialStart[task] = instance.startAfter(mode, ready, before, trialEnd[before]);
      trialEnd[task] = instance.end(mode, trialStart[task]);
      if (trialStart[task] > windows.startBy[task] || trialEnd[task] > windows.endBy[task]) {
        return Double.POSITIVE_INFINITY;
      }
      if (machine != Mode.NO_MACHINE) {
        lastOnMachine[machine] = task;
      }
    }
    double value = penalties.worst(trialStart, trialEnd);
    if (value > threshold) {
      return Double.POSITIVE_INFINITY;
    }
    System.arraycopy(trialStart, 0, start, 0, instance.size);
    return value;
  }
}
