package dev.termin.scheduling.exact.tree;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.Lazy;
import dev.termin.core.Score;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.exact.bound.LoadBound;
import dev.termin.scheduling.exact.tree.RangeSplits.Range;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.SequencedSchedule;
import dev.termin.scheduling.timing.TimeWindows;
import dev.termin.scheduling.timing.TotalPenalty;
import dev.termin.scheduling.timing.flow.ConvexTiming;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first branch and bound for any stage. Exponential. Not thread-safe.
 *
 * <p>Each branch first inserts one more task, in one of its modes, somewhere in its machine's
 * sequence. {@link StartRanges} give the bound, or a {@link ConvexTiming} where that is exact. Once
 * all is sequenced, {@link RangeSplits} divide the ranges of starts until the first starts are
 * valid and the best.
 */
final class InsertionTree {
  /** A choice that can be made and taken back. */
  private sealed interface Branch {}

  private record Insertion(int mode, int behind) implements Branch {}

  private record Split(List<Range> ranges) implements Branch {}

  /** A branch still to try, below so many that are taken. */
  private record Open(Branch branch, int depth, double bound) {}

  private static final String METHOD = Method.BRANCH_AND_BOUND.name();

  private final Stage stage;
  private final Instance instance;
  private final Incumbent<Schedule> incumbent;
  private final SequencedSchedule schedule;
  private final PartialSequences sequences;
  private final StartRanges ranges;
  private final RangeSplits splits;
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
    splits = new RangeSplits(stage, schedule, ranges);
    windows = isMinimax() ? new TimeWindows(stage.minimax) : stage.windows;
    load = Lazy.of(() -> new LoadBound(instance));
    TotalPenalty costs = stage.costs;
    timing =
        stage.criterion == Criterion.TOTAL_PENALTY
                && stage.objective != Criterion.TOTAL_COST
                && costs.timingIsExact
                && costs.anyCanBeEarly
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
        || exceedsCeiling(Criterion.OTHER_COSTS)
        || exceedsCeiling(Criterion.TOTAL_COST)
        || ((isMinimax() || instance.has(Feature.MATERIALS))
            && !load.get().mayFit(ranges.firstOf, ranges.lastOf))) {
      return Double.POSITIVE_INFINITY;
    }
    double bound = stage.roundUp(least(stage.criterion));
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
      case TOTAL_COST -> ranges.leastTotalPenalty() + least(Criterion.OTHER_COSTS);
      case OTHER_COSTS -> ranges.leastOtherCosts() + sequences.leastSetupCost(stage.costs.other);
      case MOVES -> ranges.leastMoves();
      case SETUP_TIME -> (double) setupTime;
    };
  }

  private boolean exceedsCeiling(Criterion settled) {
    return stage.ceiling(settled) < Double.POSITIVE_INFINITY
        && !Incumbent.isWithin(least(settled), stage.ceiling(settled));
  }

  /** Lists the branches below the present node, and returns how many it had to look at. */
  private int expand(double bound, Budget budget) {
    if (bound > incumbent.valueToReach()) {
      return 0;
    }
    int task = isMinimax() ? sequences.tightest(ranges) : sequences.mostContended();
    if (task == instance.none) {
      List<List<Range>> mending = splits.atBrokenRule();
      split(bound, mending);
      if (mending.isEmpty()) {
        finish(bound);
      }
      return 0;
    }
    List<Open> branches = new ArrayList<>();
    for (Insertion insertion : insertionsOf(task)) {
      take(insertion);
      branches.add(
          new Open(
              insertion,
              taken.size(),
              budget.isOutOfTime() ? bound : Math.max(bound, bound(budget))));
      takeBack(insertion);
    }
    branches.sort(Comparator.comparingDouble(Open::bound).reversed());
    branches.forEach(open::push);
    return branches.size();
  }

  /**
   * The places that the present ranges leave room in. Of like units that are empty, one will do.
   */
  private List<Insertion> insertionsOf(int task) {
    List<Insertion> insertions = new ArrayList<>();
    for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
      int machine = instance.machine[mode];
      if (sequences.isSpareUnit(machine)) {
        continue;
      }
      int behind = instance.none;
      do {
        int next = sequences.nextOn(machine, behind);
        if (ranges.leavesRoom(mode, behind, next)) {
          insertions.add(new Insertion(mode, behind));
        }
        behind = next;
      } while (behind != instance.none);
    }
    return insertions;
  }

  /** Offers the valid schedule of a node, and splits the node if later starts could be better. */
  private void finish(double bound) {
    Score score =
        stage.scoreOf(schedule.start, schedule.end, schedule.modes, task -> schedule.setup[task]);
    stage.offer(score, METHOD, schedule::toSchedule);
    if (isMinimax()) {
      if (matters(Criterion.MOVES, score)) {
        split(bound, splits.atPlan());
      } else if (stage.minimax.anyCanBeEarly()) {
        // A lower threshold starts the same sequences at other times.
        stage.offerRetimed(schedule.toSchedule(), METHOD);
        split(bound, List.of(List.of()));
      }
    } else if (!timed) {
      boolean total = matters(Criterion.TOTAL_COST, score);
      List<List<Range>> branches =
          total || matters(Criterion.TOTAL_PENALTY, score) ? splits.towardTarget() : List.of();
      if (branches.isEmpty()
          && (total || matters(Criterion.MOVES, score) || matters(Criterion.OTHER_COSTS, score))) {
        branches = splits.atPlan();
        branches =
            branches.isEmpty() && stage.costs.other.exist ? splits.towardLowerCosts() : branches;
      }
      split(bound, branches);
    }
  }

  /** Whether it is the stage's criterion, or one whose ceiling the score passes. */
  private boolean matters(Criterion criterion, Score score) {
    return stage.criterion == criterion
        || !Incumbent.isWithin(score.get(criterion.rank()), stage.ceiling(criterion));
  }

  private void split(double bound, List<List<Range>> branches) {
    branches.forEach(branch -> open.push(new Open(new Split(branch), taken.size(), bound)));
  }

  private void take(Branch branch) {
    if (branch instanceof Split split) {
      for (Range range : split.ranges) {
        ranges.from[range.task()] = range.from();
        ranges.until[range.task()] = range.until();
      }
    } else if (branch instanceof Insertion insertion) {
      sequences.insert(insertion.mode, insertion.behind);
    }
  }

  private void takeBack(Branch branch) {
    if (branch instanceof Split split) {
      for (Range range : split.ranges) {
        ranges.from[range.task()] = range.oldFrom();
        ranges.until[range.task()] = range.oldUntil();
      }
    } else if (branch instanceof Insertion insertion) {
      sequences.remove(instance.taskOf[insertion.mode]);
    }
  }
}
