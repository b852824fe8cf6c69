package dev.termin.scheduling.exact.sat;

import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat;
import dev.termin.cpsat.SatModel;
import dev.termin.scheduling.engine.Effort;
import dev.termin.scheduling.engine.Engine;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.engine.Terms;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.timing.Horizon;
import dev.termin.scheduling.timing.Instance;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** CP-SAT, in a child process, for any objective. */
public final class CpSatEngine implements Engine {
  /** Beyond these, CP-SAT spends its time and gigabytes on loading the model. */
  private static final int MAX_MODES = 10_000;

  private static final int MAX_TASKS_WITH_RESOURCES = 5_000;
  private static final int MAX_TERMS = 200_000;

  private static final String TOO_LARGE =
      "The shifts, the setups or the times make the model too large for CP-SAT. This is a first schedule; AUTO does better.";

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
        Feature.RESOURCE_BREAKS,
        Feature.SHIFT_CAPACITIES,
        Feature.MATERIALS,
        Feature.WORK_WITHOUT_MACHINE,
        Feature.PARALLEL_STEPS,
        Feature.WORKING_LAGS,
        Feature.MULTIPLE_MODES,
        Feature.MACHINE_BREAKS,
        Feature.TASK_CALENDARS,
        Feature.SETUPS,
        Feature.GENERALISED_LINKS,
        Feature.PINS_OFF_THE_STEP);
  }

  @Override
  public Optional<String> obstacle(Stage stage, Method method, boolean forced) {
    return stage.criterion == stage.objective
        ? cpSat.unavailability().or(() -> tooLarge(stage))
        : Optional.of("CP_SAT takes the objective, but not the ties.");
  }

  @Override
  public Team enlist(Stage stage, Set<Method> roles, Terms terms) {
    Budget budget = terms.budget();
    if (terms.forced() != Method.CP_SAT) {
      CpSatTurns turns = new CpSatTurns(cpSat, stage, specialistIsProving, budget);
      return worker ->
          worker == 0 && turns.share() > 0 ? effort(turn -> turns.takeIfDue()) : List.of();
    }
    CpSatSearch search = new CpSatSearch(cpSat, stage);
    return new Team() {
      @Override
      public List<Effort> efforts(int worker) {
        return worker > 0
            ? List.of()
            : effort(
                turn -> {
                  search.advance(budget, budget.threads());
                  return false;
                });
      }

      @Override
      public List<String> warnings() {
        return search.isTooLarge() ? List.of(TOO_LARGE) : List.of();
      }
    };
  }

  private static List<Effort> effort(Effort.Search search) {
    return List.of(new Effort(Method.CP_SAT, "CP-SAT", 1, 1, search));
  }

  /**
   * What CP-SAT multiplies by the horizon: the amounts of resources and materials, and 1 for each
   * task.
   */
  static double amountsOf(Instance instance) {
    Model model = instance.model;
    return instance.size
        + 1.0
        + Arrays.stream(instance.demands)
            .mapToDouble(
                demands ->
                    (double) Arrays.stream(demands).mapToLong(Mode.Demand::amount).max().orElse(0))
            .sum()
        + Arrays.stream(instance.uses)
            .flatMap(Arrays::stream)
            .mapToDouble(use -> use.consumed() + 2.0 * use.produced())
            .sum()
        + model.materials().stream().mapToDouble(material -> (double) material.supply()).sum()
        + model.resources().stream()
            .flatMap(resource -> resource.downtime().stream())
            .mapToDouble(away -> (double) away.amount())
            .sum();
  }

  private static Optional<String> tooLarge(Stage stage) {
    Instance instance = stage.instance;
    long terms =
        instance.model.links().size()
            + IntStream.range(0, instance.taskOf.length)
                .mapToLong(mode -> instance.demands[mode].length + instance.uses[mode].length)
                .sum()
            + instance.model.resources().stream()
                .mapToLong(resource -> resource.downtime().size())
                .sum();
    int most = instance.has(Feature.RESOURCES) ? MAX_TASKS_WITH_RESOURCES : MAX_MODES;
    if (instance.taskOf.length > most || terms > MAX_TERMS) {
      return Optional.of(
          "CP-SAT takes at most %d tasks, operations or alternatives, with %d demands, precedences and downtimes in all."
              .formatted(most, MAX_TERMS));
    }
    long horizon = Horizon.of(instance, stage.windows);
    return horizon < Instance.OPEN && amountsOf(instance) * (horizon + 1.0) > SatModel.LARGEST_SUM
        ? Optional.of("Times and demands are too large for CP-SAT's 64-bit numbers.")
        : Optional.empty();
  }
}
