package dev.termin.scheduling.exact.sat;

import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat;
import dev.termin.cpsat.SatModel;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Engine;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.engine.Terms;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.timing.CommonCalendar;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** CP-SAT, in a child process, for the minimax objectives. */
public final class CpSatEngine implements Engine {
  /** Beyond these, CP-SAT spends its time and gigabytes on loading the model. */
  private static final int MAX_MODES = 10_000;

  private static final int MAX_TASKS_WITH_RESOURCES = 5_000;
  private static final int MAX_TERMS = 200_000;

  private final CpSat cpSat;
  private final BooleanSupplier specialistIsProving;

  public CpSatEngine(CpSat cpSat, BooleanSupplier specialistIsProving) {
    this.cpSat = cpSat;
    this.specialistIsProving = specialistIsProving;
  }

  @Override
  public Set<Method> methods() {
    return EnumSet.of(Method.CP_SAT);
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.MACHINES,
        Feature.RESOURCES,
        Feature.MULTIPLE_MODES,
        Feature.TASK_CALENDARS,
        Feature.GENERALISED_LINKS,
        Feature.PINS_OFF_THE_STEP);
  }

  @Override
  public Optional<String> obstacle(Stage stage, Method method, boolean forced) {
    if (stage.criterion != Criterion.MINIMAX) {
      return Optional.of("CP_SAT does not take " + stage.criterion + ".");
    }
    Optional<CommonCalendar> calendar =
        CommonCalendar.of(stage.instance)
            .filter(it -> it.time.hasNoBreaks() || stage.minimax.objective == Objective.MAKESPAN);
    return calendar.isEmpty()
        ? Optional.of("CP_SAT takes only the makespan of work that shares one calendar.")
        : cpSat.unavailability().or(() -> tooLarge(stage, calendar.get()));
  }

  @Override
  public Team enlist(Stage stage, Set<Method> roles, Terms terms) {
    Budget budget = terms.budget();
    Effort.Search search;
    if (terms.forced() == Method.CP_SAT) {
      search =
          turn -> {
            new CpSatSearch(cpSat, stage).advance(budget, budget.threads());
            return false;
          };
    } else if (CpSatTurns.share(stage.instance.size, budget) > 0) {
      CpSatTurns turns = new CpSatTurns(cpSat, stage, specialistIsProving, budget);
      search = turn -> turns.takeIfDue();
    } else {
      return worker -> List.of();
    }
    return worker ->
        worker == 0 ? List.of(new Effort(Method.CP_SAT, "CP-SAT", 1, 1, search)) : List.of();
  }

  private static Optional<String> tooLarge(Stage stage, CommonCalendar calendar) {
    Instance instance = stage.instance;
    Model model = instance.model;
    long terms = model.links().size();
    double demanded = instance.size + 1.0;
    for (Mode.Demand[] demands : instance.demands) {
      terms += demands.length;
      demanded += (double) Arrays.stream(demands).mapToLong(Mode.Demand::amount).max().orElse(0);
    }
    for (Resource resource : model.resources()) {
      terms += resource.downtime().size();
      demanded += resource.downtime().stream().mapToDouble(away -> (double) away.amount()).sum();
    }
    int most = instance.has(Feature.RESOURCES) ? MAX_TASKS_WITH_RESOURCES : MAX_MODES;
    if (instance.taskOf.length > most || terms > MAX_TERMS) {
      return Optional.of(
          "CP-SAT takes at most %d tasks, operations or alternatives, with %d demands, precedences and downtimes in all."
              .formatted(most, MAX_TERMS));
    }
    TimeWindows latest = new TimeWindows(stage.minimax).at(stage.minimax.leastWorst());
    return demanded * (calendar.horizon(latest) + 1.0) > SatModel.LARGEST_SUM
        ? Optional.of("Times and demands are too large for CP-SAT's 64-bit numbers.")
        : Optional.empty();
  }
}
