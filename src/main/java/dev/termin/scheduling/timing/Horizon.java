package dev.termin.scheduling.timing;

import dev.termin.core.Span;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Resource;
import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A time after which no task need start. Beyond the last fixed event, time in which nothing
 * proceeds and no lag runs can be cut out of any schedule, and no criterion gets worse.
 */
public final class Horizon {
  private Horizon() {}

  /** {@link Instance#OPEN} if there are calendars, under which time cannot be cut out. */
  public static long of(Instance instance, TimeWindows windows) {
    Model model = instance.model;
    boolean calendars =
        instance.has(Feature.TASK_CALENDARS)
            || instance.has(Feature.WORKING_LAGS)
            || model.machines().stream().anyMatch(machine -> !machine.calendar().hasNoBreaks())
            || model.resources().stream().anyMatch(Resource::hasShifts);
    return calendars ? Instance.OPEN : in(WorkingTime.ALWAYS, instance, windows);
  }

  /** In the working time of a calendar that all work and all lags share. */
  public static long in(WorkingTime time, Instance instance, TimeWindows windows) {
    Model model = instance.model;
    long slack = instance.step - 1;
    long[] setups =
        model.machines().stream().mapToLong(machine -> machine.setups().longest()).toArray();
    double work = 0;
    for (int task = 0; task < instance.size; task++) {
      long longest = 0;
      for (int mode = instance.firstMode[task]; mode < instance.firstMode[task + 1]; mode++) {
        long setup =
            instance.hasSetups(instance.machine[mode]) ? setups[instance.machine[mode]] + slack : 0;
        longest = Math.max(longest, setup + instance.duration[mode] + slack);
      }
      work += (double) longest;
    }
    for (Link link : model.links()) {
      long lag = Math.max(link.lag(), link.hasMaxLag() ? -link.maxLag() : 0);
      work += lag > 0 ? (double) (lag + slack) : 0;
    }
    return work > 4.0 * TimeGrid.MAX_TICKS
        ? Instance.OPEN
        : time.workBefore(lastEvent(instance, windows)) + slack + (long) work;
  }

  private static long lastEvent(Instance instance, TimeWindows windows) {
    Model model = instance.model;
    return Stream.of(
            Arrays.stream(windows.earliest).filter(it -> it < Instance.OPEN),
            model.resources().stream()
                .flatMap(it -> it.downtime().stream())
                .mapToLong(Resource.Downtime::to),
            model.resources().stream().flatMap(it -> it.leave().stream()).mapToLong(Span::end),
            model.machines().stream().flatMap(it -> it.downtime().stream()).mapToLong(Span::end),
            model.materials().stream()
                .flatMap(it -> it.arrivals().stream())
                .mapToLong(Material.Arrival::time))
        .flatMapToLong(times -> times)
        .reduce(0, Math::max);
  }

  /** Likewise, for the criteria that gain by waiting for a target or a planned start. */
  public static long forAllCriteria(TotalPenalty costs, TimeWindows windows) {
    long horizon = of(costs.instance, windows);
    long wanted =
        LongStream.concat(
                Arrays.stream(costs.onTimeFrom), Arrays.stream(costs.instance.plannedStart))
            .reduce(0, Math::max);
    return Math.min(
        Instance.OPEN, horizon + Math.max(0, wanted - lastEvent(costs.instance, windows)));
  }
}
