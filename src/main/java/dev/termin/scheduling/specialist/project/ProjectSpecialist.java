package dev.termin.scheduling.specialist.project;

import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Engine;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.engine.Team;
import dev.termin.scheduling.engine.Terms;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.timing.CommonCalendar;
import dev.termin.scheduling.timing.Instance;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** The makespan of tasks that have one mode each, and one calendar between them. */
public final class ProjectSpecialist implements Engine {
  /** The space of a job shop has an axis for each order. */
  private static final int MAX_ORDERS = 12;

  @Override
  public Set<Method> methods() {
    return EnumSet.of(Method.LOCAL_SEARCH, Method.GEOMETRIC_DP);
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.MACHINES,
        Feature.RESOURCES,
        Feature.TASK_CALENDARS,
        Feature.PINS_OFF_THE_STEP,
        Feature.RESOURCE_BREAKS,
        Feature.WORKING_LAGS,
        Feature.PARALLEL_STEPS,
        Feature.WORK_WITHOUT_MACHINE);
  }

  @Override
  public Optional<String> obstacle(Stage stage, Method method, boolean forced) {
    Instance instance = stage.instance;
    if (stage.criterion != Criterion.MINIMAX || stage.minimax.objective != Objective.MAKESPAN) {
      return Optional.of("The geometric algorithm minimises the makespan only.");
    }
    boolean isShop = instance.has(Feature.MACHINES) && !instance.has(Feature.RESOURCES);
    if (isShop && (!forced || instance.model.orders().size() > MAX_ORDERS)) {
      return Optional.of("The geometric algorithm takes at most " + MAX_ORDERS + " orders.");
    }
    return CommonCalendar.of(instance).isPresent()
        ? Optional.empty()
        : Optional.of("The geometric algorithm needs one calendar for all the work.");
  }

  @Override
  public Team enlist(Stage stage, Set<Method> roles, Terms terms) {
    return new ProjectTeam(stage, roles, terms);
  }
}
