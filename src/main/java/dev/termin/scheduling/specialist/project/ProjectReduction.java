package dev.termin.scheduling.specialist.project;

import dev.termin.core.IntList;
import dev.termin.core.PrecedenceGraph;
import dev.termin.core.TimeGrid;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.specialist.project.network.Activity;
import dev.termin.scheduling.specialist.project.network.Outage;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import dev.termin.scheduling.timing.CommonCalendar;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * An instance as a plain project, in working time and in its largest possible unit. A machine
 * becomes a resource of one unit, by Corollary 2 of Servakh, and a lag a further activity.
 *
 * <p>Durations are rounded up to the step where that loses no schedule, since what follows waits
 * for the step anyway. Otherwise the step is left out, and the project is a relaxation: its bounds
 * hold, and its schedules only give an order of the tasks.
 */
final class ProjectReduction {
  final TaskNetwork network;

  /** Whether the project has the same schedules as the instance has inside the windows. */
  final boolean keepsStep;

  private final Instance instance;
  private final CommonCalendar calendar;
  private final TimeWindows windows;
  private final long rounding;
  private final long unit;

  /** By how many ticks an activity can end sooner than its rounded duration says. */
  private final long mostPadding;

  /** For each activity of a lag, the task that it follows. */
  private final IntList lagged = new IntList();

  /** Each task has one mode, whose window is open. */
  ProjectReduction(Instance instance, CommonCalendar calendar, TimeWindows windows) {
    this.instance = instance;
    this.calendar = calendar;
    this.windows = windows;
    List<Outage> outages = outages();
    keepsStep = losesNothingByRounding(outages);
    rounding = keepsStep ? instance.step : 1;
    mostPadding = Arrays.stream(instance.duration).map(it -> roundUp(it) - it).max().orElse(0);
    List<Activity> activities = new ArrayList<>();
    for (int task = 0; task < instance.size; task++) {
      activities.add(activity(task));
    }
    PrecedenceGraph precedences = precedences(activities);
    List<Outage> rounded =
        outages.stream()
            .map(
                it ->
                    new Outage(it.resource(), roundDown(it.from()), roundUp(it.to()), it.amount()))
            .toList();
    unit = commonUnit(activities, rounded);
    long[] capacities =
        LongStream.concat(
                instance.model.resources().stream().mapToLong(Resource::capacity),
                LongStream.generate(() -> 1).limit(instance.machines))
            .toArray();
    network =
        new TaskNetwork(
            capacities,
            activities.stream().map(this::inUnits).toList(),
            precedences,
            rounded.stream()
                .map(it -> new Outage(it.resource(), it.from() / unit, it.to() / unit, it.amount()))
                .toList());
  }

  Schedule toSchedule(long[] starts) {
    long[] work = Arrays.stream(starts).map(start -> start * unit).toArray();
    return calendar.onClock(work, instance.firstMode, windows);
  }

  /**
   * Rounding every start down keeps a valid schedule valid, since all other times are whole units.
   */
  long[] toStarts(Schedule schedule) {
    long[] starts = new long[network.size];
    for (int task = 0; task < instance.size; task++) {
      starts[task] = calendar.time.workBefore(schedule.start(task)) / unit;
    }
    for (int lag = 0; lag < lagged.size(); lag++) {
      starts[instance.size + lag] = starts[lagged.get(lag)] + network.duration[lagged.get(lag)];
    }
    return starts;
  }

  /** The tick before which the instance cannot end, if the project takes at least so many units. */
  long earliestEnd(long units) {
    return calendar.time.completes(units * unit - mostPadding);
  }

  private boolean losesNothingByRounding(List<Outage> outages) {
    long step = instance.step;
    return !instance.has(Feature.PINS_OFF_THE_STEP)
        && calendar.keepsStep(calendar.horizon(windows))
        && (Arrays.stream(instance.duration).allMatch(duration -> duration % step == 0)
            || outages.stream().allMatch(outage -> outage.from() % step == 0))
        && (outages.stream().allMatch(it -> it.from() % step == 0 && it.to() % step == 0)
            || staysApart(outages));
  }

  /** Whether no two outages of a resource share a step, in which rounding would add them up. */
  private boolean staysApart(List<Outage> outages) {
    long step = instance.step;
    return IntStream.range(1, outages.size())
        .noneMatch(
            i ->
                outages.get(i - 1).resource() == outages.get(i).resource()
                    && outages.get(i - 1).to() > outages.get(i).from() / step * step);
  }

  private Activity activity(int task) {
    List<Mode.Demand> demands = new ArrayList<>(List.of(instance.demands[task]));
    if (instance.machine[task] != Mode.NO_MACHINE) {
      demands.add(new Mode.Demand(instance.model.resources().size() + instance.machine[task], 1));
    }
    long duration = roundUp(instance.duration[task]);
    long latest = windows.latest[task];
    return new Activity(
        duration,
        demands,
        calendar.time.workBefore(windows.earliest[task]),
        latest >= Instance.OPEN ? Limits.NO_DEADLINE : calendar.time.workBefore(latest) + duration);
  }

  private PrecedenceGraph precedences(List<Activity> activities) {
    int lags = (int) instance.model.links().stream().filter(link -> link.lag() > 0).count();
    PrecedenceGraph.Builder graph = PrecedenceGraph.builder(instance.size + lags);
    for (int task = 0; task < instance.size; task++) {
      if (instance.routeBefore[task] != instance.none) {
        graph.add(instance.routeBefore[task], task);
      }
      for (PrecedenceNetwork.Arc arc : instance.arcsInto[task]) {
        if (arc.lag() == 0) {
          graph.add(arc.before(), task);
          continue;
        }
        long duration = instance.duration[arc.before()];
        long wait = roundUp(duration + arc.lag()) - roundUp(duration);
        graph.add(arc.before(), activities.size()).add(activities.size(), task);
        activities.add(new Activity(wait, List.of(), 0, Limits.NO_DEADLINE));
        lagged.add(arc.before());
      }
    }
    return graph.build();
  }

  private List<Outage> outages() {
    List<Outage> outages = new ArrayList<>();
    for (int resource = 0; resource < instance.model.resources().size(); resource++) {
      for (Resource.Downtime away : instance.model.resources().get(resource).awayUntil(0)) {
        long from = calendar.time.workBefore(away.from());
        long to = calendar.time.workBefore(away.to());
        if (from < to) {
          outages.add(new Outage(resource, from, to, away.amount()));
        }
      }
    }
    return outages;
  }

  /** In some best schedule every start is a sum of durations, releases and the ends of outages. */
  private static long commonUnit(List<Activity> activities, List<Outage> outages) {
    LongStream ofActivities =
        activities.stream().flatMapToLong(it -> LongStream.of(it.duration(), it.release()));
    LongStream ofOutages = outages.stream().flatMapToLong(it -> LongStream.of(it.from(), it.to()));
    return Math.max(
        1, LongStream.concat(ofActivities, ofOutages).reduce(0, TimeGrid::commonDivisor));
  }

  private Activity inUnits(Activity fine) {
    long deadline = fine.deadline();
    return new Activity(
        fine.duration() / unit,
        fine.demands(),
        fine.release() / unit,
        deadline == Limits.NO_DEADLINE ? deadline : Math.floorDiv(deadline, unit));
  }

  private long roundUp(long ticks) {
    return -roundDown(-ticks);
  }

  private long roundDown(long ticks) {
    return Math.floorDiv(ticks, rounding) * rounding;
  }
}
