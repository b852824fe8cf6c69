package dev.termin.scheduling;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.cpsat.CpSat;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Engine;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.engine.Terms;
import dev.termin.scheduling.exact.bound.GeneralBounds;
import dev.termin.scheduling.exact.sat.CpSatEngine;
import dev.termin.scheduling.exact.tree.TreeSearch;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.GeneralSearch;
import dev.termin.scheduling.search.construction.Construction;
import dev.termin.scheduling.specialist.factory.FactorySpecialist;
import dev.termin.scheduling.specialist.flexible.FlexibleShopSpecialist;
import dev.termin.scheduling.specialist.jobshop.JobShopSpecialist;
import dev.termin.scheduling.specialist.justintime.JustInTimeSpecialist;
import dev.termin.scheduling.specialist.onemachine.OneMachineSpecialist;
import dev.termin.scheduling.specialist.project.ProjectSpecialist;
import dev.termin.scheduling.specialist.project.modes.MultiModeSpecialist;
import dev.termin.scheduling.timing.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;

/**
 * Picks the engines that can take a stage, and shares the budget between them. For each method, the
 * first engine that supports the stage runs it.
 */
final class Portfolio {

  private final GeneralSearch general = new GeneralSearch();
  private final FactorySpecialist factory = new FactorySpecialist();
  private final TreeSearch tree = new TreeSearch();
  private final List<Engine> engines;
  private volatile List<Team> teams = List.of();
  private volatile Method prover = Method.BRANCH_AND_BOUND;
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  Portfolio(CpSat cpSat) {
    engines =
        List.of(
            new JobShopSpecialist(),
            new OneMachineSpecialist(),
            new FlexibleShopSpecialist(),
            new JustInTimeSpecialist(),
            new ProjectSpecialist(),
            new MultiModeSpecialist(),
            general,
            tree,
            new CpSatEngine(cpSat, () -> teams.stream().anyMatch(Team::isProving)));
  }

  /** Why no engine can run the method on the stage, if none can: the most general one's reason. */
  Optional<String> refusal(Stage stage, Method method) {
    Optional<String> reason = Optional.empty();
    for (Engine engine : engines) {
      if (engine.methods().contains(method)) {
        reason = engine.refusal(stage, method, true);
        if (reason.isEmpty()) {
          break;
        }
      }
    }
    return reason;
  }

  /** What closed the last stage that an effort closed. */
  Method prover() {
    return prover;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * Searches until the stage is done or the budget is over.
   *
   * @param untilStall it also ends once the schedule stops improving
   */
  void run(Stage stage, Method method, Budget budget, boolean untilStall) {
    GeneralBounds.raiseQuickly(stage);
    // What a search from scratch finds moves nearly everything, so it has to earn that.
    if (!stage.isDone() && Criterion.tiesOf(stage.instance).contains(Criterion.MOVES)) {
      boolean nothingElse = Criterion.TOTAL_PENALTY.ranksBefore(stage.criterion);
      Construction.repairPlan(stage, budget.part(0.5));
      if (method == Method.AUTO || method == Method.LOCAL_SEARCH) {
        Budget part = budget.part(shareNearThePlan(stage.criterion));
        Terms terms = new Terms(method, part, untilStall || !nothingElse);
        work(stage, nearThePlan(stage, terms), terms);
      }
      if (nothingElse) {
        return;
      }
    }
    if (!stage.isDone() && stage.criterion.sumsPenalties()) {
      findAnySchedule(stage, method, budget);
    }
    if (!stage.isDone()) {
      Terms terms = new Terms(method, budget.part(1), untilStall);
      work(stage, lineUp(stage, terms), terms);
    }
  }

  /**
   * The most that the search from the plan may take. For a minimax objective, others are stronger.
   */
  private static double shareNearThePlan(Criterion criterion) {
    return switch (criterion) {
      case MINIMAX -> 0.2;
      case TOTAL_PENALTY -> 0.25;
      case TOTAL_COST -> 0.8;
      case MOVES, OTHER_COSTS, SETUP_TIME -> 1;
    };
  }

  /** The searches for a sum are weak at meeting tight limits, and those for a maximum strong. */
  private void findAnySchedule(Stage stage, Method method, Budget budget) {
    boolean limited = Arrays.stream(stage.windows.latest).anyMatch(last -> last < Instance.OPEN);
    boolean tied =
        stage.instance.has(Feature.GENERALISED_LINKS) || stage.instance.has(Feature.MATERIALS);
    if (tied && stage.incumbent.best() == null) {
      Construction.team(stage).prepare(budget.part(0));
    }
    if (!(limited || tied) || stage.incumbent.best() != null) {
      return;
    }
    Stage any = Stage.ofFeasibility(stage.instance);
    Terms terms = new Terms(method == Method.LOCAL_SEARCH ? method : Method.AUTO, budget, false);
    GeneralBounds.raiseQuickly(any);
    work(any, lineUp(any, terms), terms);
    Incumbent.Found<Schedule> found = any.incumbent.best();
    if (found != null) {
      stage.offerIfValid(found.schedule(), found.method());
    } else if (any.incumbent.isClosed()) {
      stage.incumbent.close();
    }
  }

  private List<Team> nearThePlan(Stage stage, Terms terms) {
    List<Team> chosen = new ArrayList<>();
    chosen.add(GeneralBounds.team(stage, terms.budget()));
    chosen.add(general.enlist(stage, general.methods(), terms));
    if (terms.forced() == Method.AUTO) {
      chosen.add(tree.enlist(stage, tree.methods(), terms));
    }
    return chosen;
  }

  private List<Team> lineUp(Stage stage, Terms terms) {
    Method forced = terms.forced();
    Set<Method> open =
        forced == Method.AUTO
            ? EnumSet.complementOf(EnumSet.of(Method.AUTO))
            : EnumSet.of(Method.LOCAL_SEARCH, forced);
    List<Team> chosen = new ArrayList<>();
    for (Engine engine : engines) {
      Set<Method> roles = EnumSet.copyOf(engine.methods());
      roles.removeIf(
          role -> !open.contains(role) || engine.refusal(stage, role, role == forced).isPresent());
      if (roles.isEmpty()) {
        continue;
      }
      open.removeAll(roles);
      Team team = engine.enlist(stage, roles, terms);
      boolean leads = roles.contains(Method.LOCAL_SEARCH);
      double company = team.shareOfGeneralSearch();
      if (leads && (engine == general || company > 0)) {
        chosen.add(Construction.team(stage));
        chosen.add(GeneralBounds.team(stage, terms.budget()));
      }
      // CP-SAT wants all the cores, so a local search gives it no more than a first schedule.
      chosen.add(leads && forced == Method.CP_SAT ? firstScheduleOf(team) : team);
      if (leads && company > 0 && forced != Method.CP_SAT) {
        chosen.add(GeneralSearch.withShare(stage, company, terms));
      }
    }
    if ((forced == Method.AUTO || forced == Method.LOCAL_SEARCH)
        && factory.refusal(stage, Method.LOCAL_SEARCH, false).isEmpty()) {
      chosen.add(factory.enlist(stage, factory.methods(), terms));
    }
    return chosen;
  }

  private static Team firstScheduleOf(Team team) {
    return new Team() {
      @Override
      public void prepare(Budget budget) {
        team.prepare(budget);
      }

      @Override
      public List<Effort> efforts(int worker) {
        return List.of();
      }

      @Override
      public void close() {
        team.close();
      }
    };
  }

  private void work(Stage stage, List<Team> chosen, Terms terms) {
    Budget budget = terms.budget();
    teams = chosen;
    try {
      Budget first =
          budget.part(
              chosen.stream().mapToDouble(Team::shareForFirstSchedules).min().orElseThrow());
      for (Team team : chosen) {
        if (!stage.isDone()) {
          team.prepare(first);
        }
      }
      if (!stage.isDone() && !budget.isOver()) {
        Stall stall = new Stall(stage, budget);
        budget.inParallel(
            worker ->
                takeTurns(stage, worker, budget, () -> terms.untilStall() && stall.isReached()));
      }
    } finally {
      chosen.forEach(Team::close);
      chosen.forEach(team -> warnings.addAll(team.warnings()));
      teams = List.of();
    }
  }

  private void takeTurns(Stage stage, int worker, Budget budget, BooleanSupplier stalled) {
    Turns turns =
        new Turns(stage, teams.stream().flatMap(team -> team.efforts(worker).stream()).toList());
    while (!turns.isEmpty() && !stage.isDone() && !budget.isOver() && !stalled.getAsBoolean()) {
      Method method = turns.giveOne(budget).method();
      if (stage.incumbent.isClosed() && method != Method.LOCAL_SEARCH) {
        prover = method;
      }
    }
  }
}
