package dev.termin.scheduling.model;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a model can use beyond tasks with durations, limits, targets and plain precedences. An
 * engine lists the features that it supports, so a new one reaches none that would ignore it.
 */
public enum Feature {
  MACHINES("machines", model -> !model.machines().isEmpty()),
  RESOURCES("resources", model -> anyMode(model, mode -> !mode.demands().isEmpty())),
  RESOURCE_BREAKS(
      "calendars or leave of resources",
      model -> model.resources().stream().anyMatch(Resource::hasBreaks)),
  SHIFT_CAPACITIES(
      "capacities by shift", model -> model.resources().stream().anyMatch(Resource::variesByShift)),
  MATERIALS("materials", model -> anyMode(model, mode -> !mode.uses().isEmpty())),
  WORK_WITHOUT_MACHINE(
      "operations without a machine",
      model ->
          !model.machines().isEmpty() && anyMode(model, mode -> mode.machine() == Mode.NO_MACHINE)),
  PARALLEL_STEPS("parallel steps", Feature::hasParallelSteps),
  WORKING_LAGS(
      "lags in working time", model -> model.links().stream().anyMatch(Link::hasWorkingLag)),
  MULTIPLE_MODES("alternatives", model -> anyTask(model, task -> task.modes().size() > 1)),
  MACHINE_BREAKS(
      "calendars or downtime of machines",
      model -> model.machines().stream().anyMatch(Machine::hasBreaks)),
  TASK_CALENDARS(
      "calendars of tasks", model -> anyTask(model, task -> !task.calendar().hasNoBreaks())),
  SETUPS(
      "setups",
      model -> model.machines().stream().anyMatch(machine -> !machine.setups().isEmpty())),
  GENERALISED_LINKS(
      "overlapping links or maximum lags",
      model -> model.links().stream().anyMatch(link -> !link.isOrdering() || link.hasMaxLag())),
  MOVE_LIMIT("limit on the moves", model -> model.goal().maxMoves() != Goal.ANY_MOVES),
  /** No engine takes it: a {@code Replanner} takes it away first. */
  PROGRESS("progress", model -> !model.progress().isNone()),
  PINS_OFF_THE_STEP(
      "pins between two time steps",
      model ->
          anyTask(
              model,
              task -> {
                Plan pin = task.pin();
                return pin != null && pin.start() % model.grid().step() != 0;
              }));

  private final String words;

  @SuppressWarnings("ImmutableEnumChecker") // The tests have no state.
  private final Predicate<Model> test;

  Feature(String words, Predicate<Model> test) {
    this.words = words;
    this.test = test;
  }

  /** Those that the model uses. */
  public static Set<Feature> of(Model model) {
    Set<Feature> used = EnumSet.allOf(Feature.class);
    used.removeIf(feature -> !feature.test.test(model));
    return used;
  }

  /** What a planner calls it. */
  public String words() {
    return words;
  }

  private static boolean hasParallelSteps(Model model) {
    return model.links().stream()
                .filter(link -> link.route() && link.after() == link.before() + 1)
                .count()
            < model.tasks().size() - model.orders().size()
        || model.links().stream()
            .anyMatch(link -> link.route() && link.after() != link.before() + 1);
  }

  private static boolean anyTask(Model model, Predicate<Task> test) {
    return model.tasks().stream().anyMatch(test);
  }

  private static boolean anyMode(Model model, Predicate<Mode> test) {
    return anyTask(model, task -> task.modes().stream().anyMatch(test));
  }
}
