package dev.termin.scheduling.exact.sat;

import dev.termin.core.WorkingTime;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.CommonCalendar;
import dev.termin.scheduling.timing.Horizon;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The time that a model for CP-SAT covers, and how it counts it.
 *
 * @param compressed the one calendar of all work, if the model counts in its working time, where
 *     nothing pauses
 * @param horizon no task starts later, in the model's time
 * @param isComplete some best schedule lies within it, so that the model's proofs hold
 */
record Scope(@Nullable CommonCalendar compressed, long horizon, boolean isComplete) {
  /**
   * Where no horizon is sure to do, the model reaches this many times as far as a known schedule.
   */
  private static final double REACH = 1.5;

  private static final Set<Feature> TIED_TO_THE_CLOCK =
      EnumSet.of(Feature.SETUPS, Feature.MATERIALS, Feature.SHIFT_CAPACITIES);

  /**
   * The scopes to try for some windows, the widest first.
   *
   * @param known a schedule that the model must hold if it is valid
   */
  static List<Scope> of(Stage stage, TimeWindows windows, Schedule known) {
    Instance instance = stage.instance;
    long lastStart =
        Arrays.stream(known.starts()).filter(start -> start < Instance.OPEN).max().orElse(0);
    Optional<CommonCalendar> common =
        CommonCalendar.of(instance)
            .filter(
                it ->
                    !it.time.hasNoBreaks()
                        && stage.criterion == Criterion.MINIMAX
                        && stage.minimax.objective == Objective.MAKESPAN
                        && Collections.disjoint(instance.features, TIED_TO_THE_CLOCK));
    if (common.isPresent()) {
      CommonCalendar calendar = common.get();
      return List.of(
          new Scope(
              calendar,
              Math.max(calendar.time.workBefore(lastStart), calendar.horizon(windows)),
              true));
    }
    long lastWindow =
        IntStream.range(0, windows.latest.length)
            .filter(windows::isOpen)
            .mapToLong(mode -> windows.latest[mode])
            .max()
            .orElse(0);
    long sure =
        Math.min(lastWindow, Math.max(lastStart, Horizon.forAllCriteria(stage.costs, windows)));
    long firstStarts =
        Arrays.stream(windows.earliest).filter(start -> start < Instance.OPEN).max().orElse(0);
    long near = (long) (REACH * (double) Math.max(lastStart, firstStarts)) + instance.step;
    List<Scope> scopes = new ArrayList<>();
    if (sure < Instance.OPEN) {
      scopes.add(new Scope(null, sure, true));
    }
    if (near < sure) {
      scopes.add(new Scope(null, near, false));
    }
    return scopes;
  }

  /** A tick of the clock in the model's time. */
  long inModel(long tick) {
    return compressed == null || tick >= Instance.OPEN ? tick : compressed.time.workBefore(tick);
  }

  /** A calendar as the model sees it. */
  WorkingTime inModel(WorkingTime time) {
    return compressed == null ? time : WorkingTime.ALWAYS;
  }
}
