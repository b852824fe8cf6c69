package dev.termin.scheduling.specialist.jobshop;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Relay;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.engine.Terms;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.FirstSchedule;
import dev.termin.scheduling.specialist.jobshop.graph.OptimalTiming;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import dev.termin.scheduling.specialist.jobshop.proof.Prover;
import dev.termin.scheduling.specialist.jobshop.tabu.ElitePool;
import dev.termin.scheduling.specialist.jobshop.tabu.PathRelinkingSearch;
import dev.termin.scheduling.specialist.jobshop.tabu.RollingHorizon;
import dev.termin.scheduling.specialist.jobshop.tabu.WindowSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Every thread runs a {@link PathRelinkingSearch}, and the first also the {@link Prover}'s efforts.
 * Their schedules are orders of all operations, which stand for the machine sequences.
 */
final class JobShopTeam implements Team, Relay.Translation<int[]> {
  private static final int MOVES_PER_TURN = 2_000;
  private static final double SHARE_TO_TRY_THE_BOUND = 0.05;

  private final Stage stage;
  private final boolean proves;
  private final Terms terms;
  private final DisjunctiveGraph graph;
  private final StartPenalties penalties;
  private final OptimalTiming timing;
  private final ElitePool pool;
  private final Incumbent<int[]> incumbent = new Incumbent<>();
  private final Relay<int[]> relay;
  private final @Nullable RollingHorizon horizon;
  private int[] first;

  JobShopTeam(Stage stage, boolean proves, Terms terms) {
    this.stage = stage;
    this.proves = proves;
    this.terms = terms;
    graph = new DisjunctiveGraph(stage.instance.model);
    penalties = new StartPenalties(stage.instance.model, graph, stage.minimax.objective);
    timing = new OptimalTiming(penalties);
    pool = new ElitePool(graph);
    relay = new Relay<>(stage, incumbent, this);
    first = graph.precedenceOrder;
    horizon =
        !RollingHorizon.suits(stage.instance.model)
            ? null
            : new RollingHorizon(penalties, incumbent, terms.budget().threads());
  }

  @Override
  public void prepare(Budget budget) {
    relay.exchange();
    first = FirstSchedule.find(penalties, incumbent, Method.LOCAL_SEARCH, budget);
    if (horizon != null) {
      horizon.startFrom(first);
    }
    relay.exchange();
  }

  @Override
  public List<Effort> efforts(int worker) {
    List<Effort> efforts = new ArrayList<>();
    if (worker == 0) {
      Prover prover = new Prover(penalties, incumbent, terms.budget());
      prover.computeBounds();
      FirstSchedule.tryBound(penalties, incumbent, terms.budget().part(SHARE_TO_TRY_THE_BOUND));
      relay.exchange();
      if (proves && !incumbent.isClosed()) {
        efforts.addAll(prover.efforts(terms.forced() == Method.AUTO, first));
      }
    }
    Consumer<Budget> search =
        horizon != null
            ? new WindowSearch(penalties, horizon, worker, terms.random(worker))::advance
            : new PathRelinkingSearch(
                    penalties,
                    incumbent,
                    Method.LOCAL_SEARCH,
                    pool,
                    first,
                    terms.budget(),
                    terms.random(worker))
                ::advance;
    double share = 1 - efforts.stream().mapToDouble(Effort::share).sum();
    efforts.add(Effort.endless(Method.LOCAL_SEARCH, "tabu search", share, MOVES_PER_TURN, search));
    return efforts.stream().map(effort -> effort.andThen(relay::afterTurn)).toList();
  }

  @Override
  public boolean isProving() {
    return proves;
  }

  @Override
  public void close() {
    if (horizon != null) {
      horizon.offer();
    }
    relay.exchange();
  }

  @Override
  public void handOver(Incumbent.Found<int[]> found) {
    stage.incumbent.offer(
        found.objective(),
        found.method(),
        () ->
            new Schedule(
                Arrays.stream(timing.startAsEarlyAs(found.schedule(), found.objective()))
                    .map(steps -> steps * penalties.grid.step())
                    .toArray()));
  }

  @Override
  public void takeOver(Incumbent.Found<Schedule> found) {
    int[] order = graph.orderBy(found.schedule().starts());
    incumbent.offer(timing.evaluate(order), found.method(), () -> order);
  }

  @Override
  public double bound(double own) {
    return own;
  }
}
