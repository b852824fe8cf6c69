package dev.termin.scheduling.specialist.factory;

import dev.termin.core.Budget;
import dev.termin.core.TimeGrid;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.engine.Terms;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Task;
import dev.termin.scheduling.search.Typical;
import dev.termin.scheduling.search.construction.Construction;
import dev.termin.scheduling.timing.Instance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * Gives each thread a {@link PenaltyAnnealing}. As many threads share a {@link Draft} as can each
 * have a span with long enough lanes.
 */
final class FactoryTeam implements Team {
  private static final int STEPS_PER_TURN = 2_500;
  private static final int LEAST_TASKS_PER_LANE = 45;
  private static final double MOVES_PER_MILLISECOND = 1_500;

  // For each task.
  private static final double LEAST_MOVES = 800;
  private static final double LEAST_MOVES_TO_REFINE = 100;

  /**
   * The other searches wait until it has ended, since they pace themselves by their turns so far.
   */
  private static final double SHARE_OF_TURNS = 1e6;

  /** Without crews and the like, it soon gets near its best, and exact moves do the rest sooner. */
  private static final double SHARE_IF_DISJUNCTIVE = 0.65;

  private static final double SHARE_IF_DISJUNCTIVE_MINIMAX = 0.35;

  private static final double SHARE_OF_TIME = 0.95;

  /** A gap to the bound of so many typical penalties for each task. */
  private static final double FAR = 0.05;

  /** Of the time, what the exact first schedule and the relaxed one each get. */
  private static final double SHARE_TO_CONSTRUCT = 0.025;

  /** Drafts may grow by half, and need so long to become a schedule. */
  private static final double HEADROOM = 1.5;

  private static final Duration FINISHING_PER_TASK = Duration.ofNanos(8_000);

  private final Stage stage;
  private final Terms terms;

  /** It stays among valid schedules near the best, and near the plan. */
  private final boolean refines;

  /** There is a plan, or the best schedule of an earlier stage. */
  private final boolean hasStart;

  private final AtomicBoolean constructed = new AtomicBoolean();

  private final List<Draft> drafts = new ArrayList<>();

  FactoryTeam(Stage stage, Terms terms) {
    this.stage = stage;
    this.terms = terms;
    hasStart =
        stage.criterion != stage.objective
            || Criterion.tiesOf(stage.instance).contains(Criterion.MOVES);
    refines = hasStart && !(isFarFromBound() && hasTimeFor(LEAST_MOVES));
  }

  @Override
  public double shareForFirstSchedules() {
    return isWorthwhile() ? SHARE_TO_CONSTRUCT : Team.super.shareForFirstSchedules();
  }

  @Override
  public void prepare(Budget budget) {
    Instance instance = stage.instance;

    if (stage.incumbent.best() == null || !isWorthwhile()) {
      return;
    }
    Schedule first =
        refines || instance.isDisjunctive() ? Construction.startingPoint(stage) : relaxed();
    int[] modes = instance.modes(first);
    long used =
        IntStream.range(0, instance.size)
            .mapToLong(task -> instance.end(modes[task], first.start(task)))
            .max()
            .orElseThrow();
    if (used > TimeGrid.MAX_TICKS) {
      return;
    }
    Scales scales = new Scales(stage, first, (long) (HEADROOM * (double) used) + 1);
    int threads = budget.threads();
    if (budget.reserve(threads * scales.bytesPerThread())) {
      int count = (threads + sharing() - 1) / sharing();
      Budget whole =
          terms
              .budget()
              .leaving(FINISHING_PER_TASK.multipliedBy(instance.size))
              .part(shareOfTime());
      while (drafts.size() < count) {
        drafts.add(
            new Draft(
                scales, first, new Phases(whole, stage, refines), (threads + count - 1) / count));
      }
    }
  }

  @Override
  public List<Effort> efforts(int worker) {
    if (drafts.isEmpty()) {
      return List.of();
    }
    PenaltyAnnealing search =
        new PenaltyAnnealing(drafts.get(worker % drafts.size()), terms.random(worker));
    return List.of(
        new Effort(
            Method.LOCAL_SEARCH,
            "penalty annealing",
            SHARE_OF_TURNS,
            STEPS_PER_TURN,
            turn -> advance(search, turn)));
  }

  private boolean advance(PenaltyAnnealing search, Budget turn) {
    boolean goesOn = search.advance(turn);
    if (!goesOn && !drafts.get(0).phases.whole.isOver()) {
      construct();
    }
    return goesOn;
  }

  /** A draft is of no use until it is mended, which takes many moves of each task. */
  private boolean isWorthwhile() {
    return hasTimeFor(refines ? LEAST_MOVES_TO_REFINE : LEAST_MOVES);
  }

  /** Orders that are weeks late do not find their way back by moves that keep every rule. */
  private boolean isFarFromBound() {
    return stage.criterion == Criterion.TOTAL_PENALTY
        && stage.incumbent.objective() - stage.incumbent.lowerBound()
            > FAR * stage.instance.size * Typical.of(stage).penalty();
  }

  private boolean hasTimeFor(double movesPerTask) {
    Budget budget = terms.budget();
    double moves =
        budget.hasWorkLimit()
            ? (double) budget.workLeft() * PenaltyAnnealing.MOVES_PER_STEP
            : budget.timeLeft().toMillis()
                * MOVES_PER_MILLISECOND
                * Math.min(budget.threads(), sharing());
    return !budget.isOver() && moves * shareOfTime() >= movesPerTask * stage.instance.size;
  }

  private double shareOfTime() {
    if (!stage.instance.isDisjunctive() || stage.criterion == Criterion.SETUP_TIME) {
      return SHARE_OF_TIME;
    }
    return stage.criterion == Criterion.MINIMAX
        ? SHARE_IF_DISJUNCTIVE_MINIMAX
        : SHARE_IF_DISJUNCTIVE;
  }

  /** How many threads can work on one draft. */
  private int sharing() {
    return Math.max(1, stage.instance.size / stage.instance.machines / LEAST_TASKS_PER_LANE);
  }

  /** Where it gives up, the other searches get the first schedules that it has cut short. */
  private void construct() {
    if (!terms.budget().isOver() && !stage.isDone() && !hasStart && !constructed.getAndSet(true)) {
      Construction.team(stage).prepare(terms.budget().part(Team.super.shareForFirstSchedules()));
    }
  }

  /** A schedule of the machines alone. It is as dense as the best, and so a better start. */
  private Schedule relaxed() {
    Model model = stage.instance.model;
    List<Task> tasks =
        model.tasks().stream()
            .map(
                task ->
                    task.with(
                        task.modes().stream().map(mode -> mode.with(List.of(), List.of())).toList(),
                        task.calendar(),
                        task.pausable()))
            .toList();
    List<Link> links =
        model.links().stream().map(link -> link.withLags(link.lag(), Link.NO_MAX_LAG)).toList();
    Stage loose =
        Stage.ofObjective(
            new Instance(
                new Model(
                    model.grid(),
                    model.goal().with(Objective.TOTAL_PENALTY),
                    model.machines(),
                    List.of(),
                    List.of(),
                    model.orders(),
                    tasks,
                    links)));
    Construction.team(loose).prepare(terms.budget().part(SHARE_TO_CONSTRUCT));
    return Construction.startingPoint(loose);
  }
}
