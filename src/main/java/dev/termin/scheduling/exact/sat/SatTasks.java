package dev.termin.scheduling.exact.sat;

import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import dev.termin.cpsat.SatModel;
import dev.termin.cpsat.SatModel.Interval;
import dev.termin.cpsat.SatModel.Linear;
import dev.termin.cpsat.SatModel.Variable;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.timing.CommonCalendar;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The variables of the tasks: starts, ends and modes, and the working time before a moment.
 *
 * <p>Where a mode pauses, its starts fall into <em>placings</em>: ranges within which it begins and
 * ends between the same breaks, so that its pieces move as one. Exactly one placing of a task is
 * taken.
 */
final class SatTasks {
  /**
   * A range of a mode's starts.
   *
   * @param elapsed from the start to the end
   * @param onlyIf the condition that it is taken; none if it is the task's only one
   */
  record Placing(int mode, long first, long last, long elapsed, List<Variable> onlyIf) {}

  private record Clock(WorkingTime time, Linear moment) {}

  final List<Variable> starts = new ArrayList<>();
  final List<Linear> ends = new ArrayList<>();

  /** By mode, for those that have placings: from its start to its end. */
  final Map<Integer, Interval> intervals = new TreeMap<>();

  private final SatModel sat;
  private final Instance instance;
  private final Scope scope;
  private final TimeWindows windows;
  private final Map<Integer, List<Placing>> placings = new HashMap<>();
  private final Map<Integer, Variable> taken = new HashMap<>();
  private final Map<Clock, Linear> workBefore = new HashMap<>();

  SatTasks(SatModel sat, Instance instance, Scope scope, TimeWindows windows) {
    this.sat = sat;
    this.instance = instance;
    this.scope = scope;
    this.windows = windows;
    CommonCalendar compressed = scope.compressed();
    long step = compressed == null || compressed.keepsStep(scope.horizon()) ? instance.step : 1;
    for (int task = 0; task < instance.size; task++) {
      add(task, instance.hasPin(task) ? 1 : step);
    }
  }

  Linear moment(int task, boolean atEnd) {
    return atEnd ? ends.get(task) : Linear.of(starts.get(task));
  }

  /** The task's modes that the model has. */
  IntStream modesOf(int task) {
    return instance.modesOf(task).filter(intervals::containsKey);
  }

  /** The condition that the mode is taken; none if its task has no other. */
  Variable[] ifTaken(int mode) {
    return Stream.ofNullable(taken.get(mode)).toArray(Variable[]::new);
  }

  /** 1 if the mode is taken, and otherwise 0. */
  Linear isTaken(int mode) {
    Variable chosen = taken.get(mode);
    return chosen == null ? Linear.of(1) : Linear.of(chosen);
  }

  WorkingTime timeOf(int mode) {
    return scope.inModel(instance.workingTime(mode));
  }

  /** The stretches in which the mode's work may proceed. */
  List<Interval> pieces(int mode) {
    WorkingTime time = timeOf(mode);
    if (time.hasNoBreaks()) {
      return List.of(Objects.requireNonNull(intervals.get(mode)));
    }
    Linear start = Linear.of(starts.get(instance.taskOf[mode]));
    List<Interval> pieces = new ArrayList<>();
    for (Placing placing : placings.getOrDefault(mode, List.of())) {
      List<Span> spans = time.spans(placing.first, placing.first + placing.elapsed);
      TooLargeException.requireRoom(sat, spans.size());
      for (int i = 0; i < spans.size(); i++) {
        Linear from = i == 0 ? start : Linear.of(spans.get(i).start());
        Linear to =
            i == spans.size() - 1 ? start.plus(placing.elapsed) : Linear.of(spans.get(i).end());
        Linear length = spans.size() == 1 ? Linear.of(placing.elapsed) : to.minus(from);
        pieces.add(intervalOf(from, length, to, placing.onlyIf.toArray(Variable[]::new)));
      }
    }
    return pieces;
  }

  /** How much of a calendar's working time lies before a moment. */
  Linear workBefore(WorkingTime calendar, Linear moment) {
    WorkingTime time = scope.inModel(calendar);
    return time.hasNoBreaks()
        ? moment
        : workBefore.computeIfAbsent(new Clock(time, moment), this::count);
  }

  void hint(Schedule schedule) {
    for (int task = 0; task < instance.size; task++) {
      sat.hint(starts.get(task), scope.inModel(schedule.start(task)));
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
    long[] times = solution.valuesOf(starts);
    CommonCalendar compressed = scope.compressed();
    return compressed == null
        ? instance.toSchedule(times, modes)
        : compressed.onClock(times, modes, windows);
  }

  private void add(int task, long step) {
    List<Placing> all =
        instance
            .modesOf(task)
            .filter(windows::isOpen)
            .boxed()
            .flatMap(mode -> placingsOf(mode).stream())
            .toList();
    long first = all.stream().mapToLong(Placing::first).min().orElseThrow(TooLargeException::new);
    long last = all.stream().mapToLong(Placing::last).max().orElseThrow();
    Variable start = sat.multipleOf(step, first, last);
    starts.add(start);
    LongSummaryStatistics elapsed = all.stream().mapToLong(Placing::elapsed).summaryStatistics();
    Linear length =
        elapsed.getMin() == elapsed.getMax()
            ? Linear.of(elapsed.getMin())
            : Linear.of(sat.variable(elapsed.getMin(), elapsed.getMax()));
    Linear end = Linear.of(start).plus(elapsed.getMin());
    if (!length.terms().isEmpty()) {
      end = Linear.of(sat.variable(first + elapsed.getMin(), last + elapsed.getMax()));
      sat.keepWithin(end.minus(Linear.of(start)).minus(length), 0, 0);
    }
    ends.add(end);
    List<Variable> choices = all.size() == 1 ? List.of() : sat.oneOf(all.size());
    Map<Integer, List<Placing>> byMode = new TreeMap<>();
    for (int i = 0; i < all.size(); i++) {
      Placing placing = all.get(i);
      List<Variable> onlyIf = choices.isEmpty() ? choices : List.of(choices.get(i));
      byMode
          .computeIfAbsent(placing.mode, unused -> new ArrayList<>())
          .add(new Placing(placing.mode, placing.first, placing.last, placing.elapsed, onlyIf));
      for (Variable chosen : onlyIf) {
        sat.keepWithin(Linear.of(start), placing.first, placing.last, chosen);
        sat.keepWithin(length, placing.elapsed, placing.elapsed, chosen);
      }
    }
    placings.putAll(byMode);
    byMode.forEach((mode, own) -> addMode(mode, own, byMode.size() > 1, length));
  }

  private void addMode(int mode, List<Placing> own, boolean isChoice, Linear length) {
    int task = instance.taskOf[mode];
    if (isChoice && own.size() == 1) {
      taken.put(mode, own.get(0).onlyIf.get(0));
    } else if (isChoice) {
      Variable chosen = sat.condition();
      sat.keepWithin(
          Linear.sum(own.stream().map(it -> Linear.of(it.onlyIf.get(0))).toList())
              .minus(Linear.of(chosen)),
          0,
          0);
      taken.put(mode, chosen);
    }
    intervals.put(
        mode,
        own.size() == 1
            ? sat.interval(starts.get(task), own.get(0).elapsed, ifTaken(mode))
            : sat.interval(moment(task, false), length, ends.get(task), ifTaken(mode)));
  }

  private List<Placing> placingsOf(int mode) {
    long last = Math.min(scope.horizon(), scope.inModel(windows.latest[mode]));
    long start = scope.inModel(windows.earliest[mode]);
    WorkingTime time = timeOf(mode);
    if (time.hasNoBreaks()) {
      return start > last
          ? List.of()
          : List.of(new Placing(mode, start, last, instance.duration[mode], List.of()));
    }
    List<Placing> found = new ArrayList<>();
    while (start <= last && instance.end(mode, start) < Instance.OPEN) {
      long end = instance.end(mode, start);
      long room =
          Math.min(
              last - start,
              Math.min(
                  time.endOfSpan(start, last - start + 1) - 1 - start,
                  time.endOfSpan(end - 1, last - start + 1) - end));
      found.add(new Placing(mode, start, start + room, end - start, List.of()));
      TooLargeException.requireRoom(sat, 3L * found.size());
      start = instance.startFrom(mode, start + room + 1);
    }
    return found;
  }

  /** An interval's length must not be negative even where it is absent. */
  private Interval intervalOf(Linear from, Linear length, Linear to, Variable... onlyIf) {
    if (sat.least(length) >= 0) {
      return sat.interval(from, length, to, onlyIf);
    }
    Linear own = Linear.of(sat.variable(0, sat.most(length)));
    sat.keepWithin(own.minus(length), 0, 0, onlyIf);
    return sat.interval(from, own, to, onlyIf);
  }

  /** The work rises with the clock in each span, and stands still between them. */
  private Linear count(Clock clock) {
    WorkingTime time = clock.time;
    long least = sat.least(clock.moment);
    long most = sat.most(clock.moment);
    List<Span> spans = new ArrayList<>(least < 0 ? List.of(new Span(least, 0)) : List.of());
    spans.addAll(time.spans(Math.max(0, least), most + 1));
    TooLargeException.requireRoom(sat, 6L * spans.size());
    Linear work = Linear.of(sat.variable(time.workBefore(least), time.workBefore(most)));
    long[] edges =
        LongStream.concat(
                LongStream.of(least, most + 1),
                spans.stream().flatMapToLong(span -> LongStream.of(span.start(), span.end())))
            .filter(edge -> edge <= most + 1)
            .sorted()
            .distinct()
            .toArray();
    List<Variable> choices = sat.oneOf(edges.length - 1);
    for (int i = 0; i < choices.size(); i++) {
      long before = time.workBefore(edges[i]);
      boolean works = time.workBefore(edges[i] + 1) > before;
      sat.keepWithin(clock.moment, edges[i], edges[i + 1] - 1, choices.get(i));
      sat.keepWithin(
          works ? work.minus(clock.moment.plus(-edges[i])) : work, before, before, choices.get(i));
    }
    return work;
  }
}
