package dev.termin.scheduling.specialist.project;

import dev.termin.core.Budget;
import dev.termin.core.MemoryLease;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.engine.Terms;
import dev.termin.scheduling.specialist.project.bounds.LowerBounds;
import dev.termin.scheduling.specialist.project.geometric.ChainCover;
import dev.termin.scheduling.specialist.project.geometric.GeometricSearch;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import dev.termin.scheduling.specialist.project.population.PopulationSearch;
import dev.termin.scheduling.timing.TimeWindows;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every thread searches the population, but the first begins with the proof: the bounds, and then
 * the geometric algorithm if the project is narrow or small.
 *
 * <p>Where the reduction rounds durations, its best schedule may not have the earliest true end. A
 * further {@link ProjectRound} then asks for one that ends sooner, until there is none.
 */
final class ProjectTeam implements Team {
  private static final int SCHEDULES_PER_TURN = 500;
  private static final int STATES_PER_TURN = 10_000;

  /** A first look at the population, for an upper bound that makes the proofs short. */
  private static final Duration FIRST_LOOK = Duration.ofMillis(2);

  private static final int NARROW_WIDTH = 6;
  private static final int SMALL_SIZE = 64;

  /** Beyond this, a project is too large for the geometric algorithm unless that is forced. */
  private static final int MAX_SIZE = 5_000;

  private static final String OUT_OF_MEMORY =
      "The geometric algorithm reached its memory budget. These are the best schedule and bound so far; AUTO does better on a project this wide.";

  private final Stage stage;
  private final Set<Method> roles;
  private final Budget budget;
  private final boolean forced;
  private final boolean exact;
  private final MemoryLease memory = MemoryLease.empty();
  private volatile ProjectRound round;
  private volatile boolean proving;
  private volatile boolean ranOutOfMemory;

  ProjectTeam(Stage stage, Set<Method> roles, Terms terms) {
    this.stage = stage;
    this.roles = roles;
    budget = terms.budget();
    forced = terms.forced() == Method.GEOMETRIC_DP;
    round = new ProjectRound(stage, stage.windows, TimeWindows.ANY_COST, budget);
    exact = round.reduction.keepsStep;
  }

  @Override
  public void prepare(Budget first) {
    round.relay.exchange();
    if (!round.incumbent.isClosed()) {
      round.population.findFirstSchedule();
      round.relay.exchange();
    }
  }

  @Override
  public List<Effort> efforts(int worker) {
    List<Effort> efforts = new ArrayList<>();
    if (worker == 0) {
      Proof proof = new Proof();
      // Beside other threads, this one has nothing better to do.
      double share = budget.threads() == 1 ? 5 : 100;
      efforts.add(
          new Effort(
              Method.GEOMETRIC_DP, "geometric algorithm", share, STATES_PER_TURN, proof::advance));
    }
    if (roles.contains(Method.LOCAL_SEARCH)) {
      Breeding breeding = new Breeding(worker);
      efforts.add(
          new Effort(
              Method.LOCAL_SEARCH, "genetic search", 1, SCHEDULES_PER_TURN, breeding::advance));
    }
    return efforts;
  }

  @Override
  public double shareOfGeneralSearch() {
    return exact ? 0 : 0.2;
  }

  @Override
  public boolean isProving() {
    return proving;
  }

  @Override
  public List<String> warnings() {
    return forced && ranOutOfMemory && !stage.isDone() ? List.of(OUT_OF_MEMORY) : List.of();
  }

  @Override
  public void close() {
    round.relay.exchange();
    memory.close();
  }

  /** The round to work on; null if no further one could add anything. */
  private synchronized @Nullable ProjectRound openRound() {
    if (round.incumbent.isClosed()) {
      round.relay.exchange();
      double threshold = stage.incumbent.valueToReach();
      if (stage.isDone() || threshold >= round.threshold) {
        return null;
      }
      TimeWindows windows = new TimeWindows(stage.minimax).at(threshold);
      if (!windows.leaveEachTaskAMode()) {
        stage.incumbent.raiseBound(Math.nextUp(threshold));
        return null;
      }
      round = new ProjectRound(stage, windows, threshold, budget);
    }
    return round;
  }

  private final class Breeding {
    private final int number;
    private @Nullable ProjectRound mine;
    private PopulationSearch.@Nullable Worker worker;

    Breeding(int number) {
      this.number = number;
    }

    boolean advance(Budget turn) {
      ProjectRound open = openRound();
      if (open == null) {
        return false;
      }
      if (worker == null || open != mine) {
        mine = open;
        worker = open.population.worker(number);
      }
      worker.advance(turn);
      open.relay.afterTurn();
      return true;
    }
  }

  private final class Proof {
    private @Nullable ProjectRound mine;
    private @Nullable GeometricSearch search;
    private double untilShare;

    boolean advance(Budget turn) {
      ProjectRound open = openRound();
      if (open != null && open != mine) {
        mine = open;
        begin(open);
      } else if (open != null && search != null) {
        search.advance(turn);
        ranOutOfMemory = search.isOutOfMemory();
      }
      round.relay.afterTurn();
      proving =
          open != null && search != null && !ranOutOfMemory && budget.usedShare() < untilShare;
      if (!proving) {
        search = null;
        memory.close();
      }
      return proving || (open != null && open.incumbent.isClosed());
    }

    private void begin(ProjectRound open) {
      search = null;
      TaskNetwork network = open.network;
      if (!open.incumbent.isClosed()) {
        open.population.worker(-1).advance(budget.turn(FIRST_LOOK, SCHEDULES_PER_TURN));
      }
      if (!open.incumbent.isClosed()) {
        Budget turn = budget.turn(budget.timeLeft().dividedBy(10), STATES_PER_TURN);
        LowerBounds.raise(network, open.incumbent, turn);
      }
      if (open.incumbent.isClosed()
          || !roles.contains(Method.GEOMETRIC_DP)
          || (!forced && network.size > MAX_SIZE)) {
        return;
      }
      int[][] chains = ChainCover.of(network.precedences);
      boolean narrow = chains.length <= NARROW_WIDTH;
      untilShare = forced ? Double.POSITIVE_INFINITY : narrow ? 0.7 : 0.4;
      if (forced || narrow || network.size <= SMALL_SIZE) {
        memory.takeShare();
        search = new GeometricSearch(network, chains, open.incumbent, memory.bytes());
      }
    }
  }
}
