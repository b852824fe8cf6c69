package dev.termin.scheduling.exact.sat;

import dev.termin.cpsat.SatModel;
import dev.termin.cpsat.SatModel.Interval;
import dev.termin.cpsat.SatModel.Variable;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.CommonCalendar;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The schedules inside some windows, as a model for CP-SAT, with a method for each rule. Times
 * count in the working time of the {@link CommonCalendar}. Where that shifts the step, the step is
 * left out, and the model is a relaxation.
 */
final class CpSatModel {
  final SatModel sat = new SatModel();

  /** So many ticks after a variable's value. */
  private record Moment(Variable variable, long offset) {}

  private final Instance instance;
  private final CommonCalendar calendar;
  private final TimeWindows windows;
  private final long horizon;
  private final List<Variable> starts = new ArrayList<>();
  private final List<Moment> ends = new ArrayList<>();

  /** By mode, for the open ones: whether it is taken, where there is a choice, and its interval. */
  private final Map<Integer, Variable> taken = new HashMap<>();

  private final Map<Integer, Interval> intervals = new TreeMap<>();

  /** The windows must leave each task a mode. */
  CpSatModel(Instance instance, CommonCalendar calendar, TimeWindows windows, long horizon) {
    this.instance = instance;
    this.calendar = calendar;
    this.windows = windows;
    this.horizon = horizon;
    addStarts(calendar.keepsStep(horizon) ? instance.step : 1);
    addModes();
    addLinks();
    addFixedSequences();
    addMachines();
    addResources();
  }

  /** Makes it minimise the largest line, and returns that objective. */
  Variable minimise(LinearCosts costs, long least, long most) {
    Variable objective = sat.variable(least, most);
    for (LinearCosts.Line line : costs.lines()) {
      Moment moment = moment(line.task(), line.atEnd());
      long offset = line.offset() + line.slope() * moment.offset;
      sat.keepBelow(line.slope(), moment.variable, offset, objective);
    }
    sat.minimise(objective);
    sat.hint(objective, most);
    return objective;
  }

  /** Makes the search begin at a schedule inside the windows. */
  void hint(Schedule schedule) {
    for (int task = 0; task < instance.size; task++) {
      sat.hint(starts.get(task), inWork(schedule.start(task)));
    }
    int[] modes = instance.modes(schedule);
    taken.forEach((mode, chosen) -> sat.hint(chosen, modes[instance.taskOf[mode]] == mode ? 1 : 0));
  }

  Schedule read(SatModel.Solution solution) {
    int[] modes = new int[instance.size];
    for (int mode : intervals.keySet()) {
      Variable chosen = taken.get(mode);
      if (chosen == null || solution.valueOf(chosen) == 1) {
        modes[instance.taskOf[mode]] = mode;
      }
    }
    return calendar.onClock(solution.valuesOf(starts), modes, windows);
  }

  private void addStarts(long step) {
    for (int task = 0; task < instance.size; task++) {
      long first = openModes(task).mapToLong(this::first).min().orElseThrow();
      long last = openModes(task).mapToLong(this::last).max().orElseThrow();
      starts.add(sat.multipleOf(instance.pinned[task] ? 1 : step, first, last));
    }
  }

  private void addModes() {
    for (int task = 0; task < instance.size; task++) {
      int[] modes = openModes(task).toArray();
      Variable start = starts.get(task);
      if (modes.length == 1) {
        intervals.put(modes[0], sat.interval(start, instance.duration[modes[0]]));
        ends.add(new Moment(start, instance.duration[modes[0]]));
      } else {
        ends.add(new Moment(chooseAmong(modes, start), 0));
      }
    }
  }

  /** Returns the end. */
  private Variable chooseAmong(int[] modes, Variable start) {
    long shortest = Arrays.stream(modes).mapToLong(it -> instance.duration[it]).min().orElseThrow();
    long longest = Arrays.stream(modes).mapToLong(it -> instance.duration[it]).max().orElseThrow();
    Variable end = sat.variable(0, horizon + longest);
    sat.precede(start, shortest, end);
    sat.precede(end, -longest, start);
    List<Variable> choices = new ArrayList<>();
    for (int mode : modes) {
      Variable chosen = sat.variable(0, 1);
      choices.add(chosen);
      taken.put(mode, chosen);
      intervals.put(mode, sat.interval(start, instance.duration[mode], chosen));
      sat.keepWithin(start, first(mode), last(mode), chosen);
      sat.precede(start, instance.duration[mode], end, chosen);
      sat.precede(end, -instance.duration[mode], start, chosen);
    }
    sat.chooseOne(choices);
    return end;
  }

  private void addLinks() {
    for (Link link : instance.model.links()) {
      Moment first = moment(link.before(), link.type().fromEnd);
      Moment second = moment(link.after(), link.type().toEnd);
      keepApart(first, link.lag(), second);
      if (link.hasMaxLag()) {
        keepApart(second, -link.maxLag(), first);
      }
    }
  }

  private void addFixedSequences() {
    for (Machine machine : instance.model.machines()) {
      List<Integer> sequence = machine.sequence();
      for (int i = 1; i < sequence.size(); i++) {
        keepApart(moment(sequence.get(i - 1), true), 0, moment(sequence.get(i), false));
      }
    }
  }

  private void addMachines() {
    Map<Integer, List<Interval>> byMachine = new TreeMap<>();
    intervals.forEach(
        (mode, interval) ->
            byMachine
                .computeIfAbsent(instance.machine[mode], unused -> new ArrayList<>())
                .add(interval));
    byMachine.remove(Mode.NO_MACHINE);
    byMachine.values().forEach(sat::forbidOverlap);
  }

  private void addResources() {
    List<Resource> resources = instance.model.resources();
    List<List<SatModel.Demand>> demands = new ArrayList<>();
    resources.forEach(resource -> demands.add(downtimeOf(resource)));
    intervals.forEach(
        (mode, interval) -> {
          for (Mode.Demand demand : instance.demands[mode]) {
            demands.get(demand.resource()).add(new SatModel.Demand(interval, demand.amount()));
          }
        });
    for (int resource = 0; resource < resources.size(); resource++) {
      long capacity = resources.get(resource).capacity();
      if (demands.get(resource).stream().mapToLong(SatModel.Demand::amount).sum() > capacity) {
        sat.share(capacity, demands.get(resource));
      }
    }
  }

  private List<SatModel.Demand> downtimeOf(Resource resource) {
    List<SatModel.Demand> demands = new ArrayList<>();
    for (Resource.Downtime away : resource.addedUpDowntime()) {
      long from = inWork(away.from());
      long to = inWork(away.to());
      if (from < to) {
        Interval interval = sat.interval(sat.variable(from, from), to - from);
        demands.add(new SatModel.Demand(interval, away.amount()));
      }
    }
    return demands;
  }

  private void keepApart(Moment first, long distance, Moment second) {
    sat.precede(first.variable, first.offset + distance - second.offset, second.variable);
  }

  private Moment moment(int task, boolean atEnd) {
    return atEnd ? ends.get(task) : new Moment(starts.get(task), 0);
  }

  private IntStream openModes(int task) {
    return instance.modesOf(task).filter(windows::isOpen);
  }

  private long first(int mode) {
    return inWork(windows.earliest[mode]);
  }

  private long last(int mode) {
    return Math.min(horizon, inWork(windows.latest[mode]));
  }

  private long inWork(long tick) {
    return tick >= Instance.OPEN ? tick : calendar.time.workBefore(tick);
  }
}
