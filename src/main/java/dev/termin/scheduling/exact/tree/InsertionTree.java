package dev.termin.scheduling.exact.tree;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.Lazy;
import dev.termin.core.Score;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.exact.bound.LoadBound;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.SequencedSchedule;
import dev.termin.scheduling.timing.TimeLags;
import dev.termin.scheduling.timing.TimeWindows;
import dev.termin.scheduling.timing.TotalPenalty;
import dev.termin.scheduling.timing.flow.ConvexTiming;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first branch and bound for any stage. Exponential. Not thread-safe.
 *
 * <p>Each branch first inserts one more task, in one of its modes, somewhere in its machine's
 * sequence. {@link StartRanges} give the bound, or a {@link ConvexTiming} where that is exact. Once
 * all is sequenced, the tree splits ranges of starts until the first starts are valid and the best:
 * at a {@link ForbiddenSet}, at a planned start, or halfway to a target.
 */
final class InsertionTree {
  /** A choice that can be made and taken back. */
  private sealed interface Branch {}

  private record Insertion(int mode, int behind) implements Branch {}

  private record Split(List<Range> ranges) implements Branch {}

  private record Range(int task, long from, long until, long oldFrom, long oldUntil) {}

  /** A branch still to try, below so many that are taken. */
  private record Open(Branch branch, int depth, double bound) {}

  private static final String METHOD = Method.BRANCH_AND_BOUND.name();

  private final Stage stage;
  private final Instance instance;
  private final Incumbent<Schedule> incumbent;
  private final SequencedSchedule schedule;
  private final PartialSequences sequences;
  private final StartRanges ranges;
  private final TimeWindows windows;
  private final Supplier<LoadBound> load;
  private final @Nullable ConvexTiming timing;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Deque<Branch> taken = new ArrayDeque<>();
  private double threshold = Double.NaN;
  private long setupTime;

  /** Whether the schedule has the best times of its sequences. */
  private boolean timed;

  InsertionTree(Stage stage) {
    this.stage = stage;
    instance = stage.instance;
    incumbent = stage.incumbent;
    schedule = new SequencedSchedule(instance);
    sequences = new PartialSequences(schedule);
    ranges = new StartRanges(stage, schedule, sequences.undecided);
    windows = isMinimax() ? new TimeWindows(stage.minimax) : stage.windows;
    load = Lazy.of(() -> new LoadBound(instance));
    TotalPenalty costs = stage.costs;
    timing =
        stage.criterion == Criterion.TOTAL_PENALTY && costs.timingIsExact && costs.anyCanBeEarly
            ? new ConvexTiming(costs, schedule, windows)
            : null;
  }

  /** Raises the bound to what the tasks cost if no machine makes them wait. */
  double boundRoot(Budget budget) {
    double bound = bound(budget);
    incumbent.raiseBound(Math.min(bound, incumbent.objective()));
    return bound;
  }

  /** The same, and opens the search. */
  void begin(Budget budget) {
    expand(boundRoot(budget), budget);
  }

  /**
   * Searches until the turn is over or the tree is.
   *
   * @param whole may cut a timing short, which only weakens a bound
   */
  void advance(Budget turn, Budget whole) {
    while (!stage.isDone() && !turn.isOver()) {
      Open next = open.poll();
      if (next == null) {
        incumbent.close();
      } else if (next.bound <= incumbent.valueToReach()) {
        while (taken.size() > next.depth) {
          takeBack(taken.pop());
        }
        take(next.branch);
        taken.push(next.branch);
        turn.spend(1 + expand(bound(whole), whole));
      }
    }
    open.stream()
        .mapToDouble(Open::bound)
        .min()
        .ifPresent(bound -> incumbent.raiseBound(Math.min(bound, incumbent.objective())));
  }

  private boolean isMinimax() {
    return stage.criterion == Criterion.MINIMAX;
  }

  /** For the schedules below this node that would be an improvement; infinity if there are none. */
  private double bound(Budget budget) {
    timed = false;
    if (isMinimax() && threshold != incumbent.valueToReach()) {
      threshold = incumbent.valueToReach();
      windows.at(threshold);
    }
    setupTime = sequences.readSetups();
    if (!ranges.narrow(windows)
        || exceedsCeiling(Criterion.TOTAL_PENALTY)
        || exceedsCeiling(Criterion.MOVES)
        || (isMinimax() && !load.get().mayFit(ranges.firstOf, ranges.lastOf))) {
      return Double.POSITIVE_INFINITY;
    }
    double bound = least(stage.criterion);
    // The timing knows nothing of split ranges, nor of modes that are still to be chosen.
    if (timing == null
        || bound > incumbent.valueToReach()
        || taken.peek() instanceof Split
        || sequences.anyModeIsUndecided()) {
      return bound;
    }
    timed = timing.improve(budget) && timing.isProof();
    if (timed) {
      return stage.costs.total(schedule.start, schedule.end);
    }
    ranges.narrow(windows);
    return bound;
  }

  private double least(Criterion criterion) {
    return switch (criterion) {
      case MINIMAX -> ranges.leastMinimax();
      case TOTAL_PENALTY -> ranges.leastTotalPenalty();
      case MOVES -> ranges.leastMoves();
      case SETUP_TIME -> (double) setupTime;
    };
  }

  private boolean exceedsCeiling(Criterion settled) {
    return settled.ranksBefore(stage.criterion)
        && !Incumbent.isWithin(least(settled), stage.ceiling(settled));
  }

  /** Lists the branches below the present node, and returns how many it had to look at. */
  private int expand(double bound, Budget budget) {
    if (bound > incumbent.valueToReach()) {
      return 0;
    }
    int task = isMinimax() ? sequences.tightest(ranges) : sequences.mostContended();
    if (task == instance.none) {
      if (!splitAtBrokenRule(bound)) {
        finish(bound);
      }
      return 0;
    }
    List<Open> branches = new ArrayList<>();
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
      int behind = instance.none;
      do {
        Insertion insertion = new Insertion(mode, behind);
        take(insertion);
        branches.add(new Open(insertion, taken.size(), Math.max(bound, bound(budget))));
        takeBack(insertion);
        behind = sequences.nextOn(instance.machine[mode], behind);
      } while (behind != instance.none);
    }
    branches.sort(Comparator.comparingDouble(Open::bound).reversed());
    branches.forEach(open::push);
    return branches.size();
  }

  /** Tells whether the first starts break a rule that the ranges do not keep by themselves. */
  private boolean splitAtBrokenRule(double bound) {
    for (TimeLags.Lag lag : instance.lags.all) {
      int task = lag.to();
      long first = instance.lags.firstStart(schedule.modes[task], schedule.start, schedule.end);
      if (first > schedule.start[task]) {
        split(bound, List.of(range(task, first, Instance.OPEN)));
        return true;
      }
    }
    Optional<ForbiddenSet> found =
        instance.has(Feature.RESOURCES)
            ? ForbiddenSet.firstIn(instance, schedule.toSchedule())
            : Optional.empty();
    found.ifPresent(set -> delayOneOf(set, bound));
    return found.isPresent();
  }

  private void delayOneOf(ForbiddenSet set, double bound) {
    for (int delayed = set.tasks().size() - 1; delayed >= 0; delayed--) {
      List<Range> branch = new ArrayList<>();
      set.tasks().subList(0, delayed).forEach(task -> branch.add(range(task, 0, set.until() - 1)));
      branch.add(range(set.tasks().get(delayed), set.until(), Instance.OPEN));
      split(bound, branch);
    }
  }

  /** Offers the valid schedule of a node, and splits the node if later starts could be better. */
  private void finish(double bound) {
    Score score = stage.scoreOf(schedule.start, schedule.end, schedule.modes, setupTime);
    stage.offer(score, METHOD, schedule::toSchedule);
    if (isMinimax()) {
      if (stage.minimax.anyCanBeEarly()) {
        // A lower threshold starts the same sequences at other times.
        stage.offerRetimed(schedule.toSchedule(), METHOD);
        split(bound, List.of());
      }
      return;
    }
    double penalty = score.get(Criterion.TOTAL_PENALTY.rank());
    if (stage.criterion == Criterion.TOTAL_PENALTY
        || !Incumbent.isWithin(penalty, stage.ceiling(Criterion.TOTAL_PENALTY))) {
      if (!timed) {
        splitTowardTarget(bound);
      }
    } else {
      splitAtPlan(bound);
    }
  }

  /** Halves the range of the task that would gain most from starting later, if one would. */
  private void splitTowardTarget(double bound) {
    int task = instance.none;
    double most = 0;
    for (int other = 0; other < instance.size; other++) {
      double now = stage.costs.at(other, schedule.start[other], schedule.end[other]);
      double gain = now - ranges.leastPenalty(other);
      if (gain > most) {
        most = gain;
        task = other;
      }
    }
    if (task != instance.none) {
      long start = schedule.start[task];
      long best = Math.min(ranges.lastStart[task], stage.costs.onTimeFrom[schedule.modes[task]]);
      long middle = start + Math.max(0, best - start - 1) / 2;
      split(bound, List.of(range(task, 0, middle)));
      split(bound, List.of(range(task, middle + 1, Instance.OPEN)));
    }
  }

  /** A task that could wait for its planned start does so or passes it, or else starts sooner. */
  private void splitAtPlan(double bound) {
    for (int task = 0; task < instance.size; task++) {
      long planned = instance.plannedStart[task];
      if (ranges.mayStay(task) && schedule.start[task] < planned) {
        split(bound, List.of(range(task, 0, planned - 1)));
        split(bound, List.of(range(task, planned, Instance.OPEN)));
        return;
      }
    }
  }

  private Range range(int task, long from, long until) {
    long oldFrom = ranges.from[task];
    long oldUntil = ranges.until[task];
    return new Range(task, Math.max(from, oldFrom), Math.min(until, oldUntil), oldFrom, oldUntil);
  }

  private void split(double bound, List<Range> branch) {
    open.push(new Open(new Split(branch), taken.size(), bound));
  }

  private void take(Branch branch) {
    if (branch instanceof Split split) {
      for (Range range : split.ranges) {
        ranges.from[range.task] = range.from;
        ranges.until[range.task] = range.until;
      }
    } else if (branch instanceof Insertion insertion) {
      sequences.insert(insertion.mode, insertion.behind);
    }
  }

  private void takeBack(Branch branch) {
    if (branch instanceof Split split) {
      for (Range range : split.ranges) {
        ranges.from[range.task] = range.oldFrom;
        ranges.until[range.task] = range.oldUntil;
      }
    } else if (branch instanceof Insertion insertion) {
      sequences.remove(instance.taskOf[insertion.mode]);
    }
  }
}
