package dev.termin.scheduling.exact.sat;

import dev.termin.core.Cost;
import dev.termin.core.PiecewiseCost;
import dev.termin.core.PowerCost;
import dev.termin.core.TimeGrid;
import dev.termin.cpsat.SatModel;
import dev.termin.cpsat.SatModel.Linear;
import dev.termin.cpsat.SatModel.Variable;
import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.MoveCost;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.OtherCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The total penalty or the total cost of a {@link CpSatModel}, in whole units. A penalty is cut
 * into straight segments. Where a curve needs too many, or a cost is no whole number of units, they
 * lie below it. So a bound always holds, and is tight for the usual costs.
 */
final class SumObjective {
  private static final int MAX_SEGMENTS_OF_A_CURVE = 64;
  private static final int MAX_DECIMALS = 6;
  private static final double MAX_UNITS = 1e13;

  /** A product that is this near to a whole number is that number. */
  private static final double ROUNDING = 4e-15;

  /**
   * From tick {@code first} to {@code last}, a cost is {@code value} and then {@code slope} more
   * for each.
   */
  private record Segment(long first, long last, double value, double slope) {}

  private record Price(Linear amount, double rate) {}

  final Variable variable;

  private final CpSatModel model;
  private final SatModel sat;
  private final Stage stage;
  private final Instance instance;
  private final TimeGrid grid;
  private final Map<Integer, List<Segment>> penalties = new TreeMap<>();
  private final List<Price> prices = new ArrayList<>();

  /** The units in a cost of 1. */
  private final double scale;

  /** Makes the model minimise the stage's criterion. */
  SumObjective(CpSatModel model, Stage stage) {
    this.model = model;
    this.stage = stage;
    sat = model.sat;
    instance = stage.instance;
    grid = instance.model.grid();
    for (int task = 0; task < instance.size; task++) {
      if (instance.model.tasks().get(task).target() != null) {
        penalties.put(task, segmentsOf(task));
      }
    }
    if (stage.criterion == Criterion.TOTAL_COST) {
      addOtherCosts();
    }
    scale = chooseScale();
    List<Linear> parts = new ArrayList<>();
    penalties.forEach((task, segments) -> parts.add(penalty(task, segments)));
    prices.forEach(price -> parts.add(price.amount.times(units(price.rate))));
    variable = sat.minimiseSum(Linear.sum(parts));
  }

  double costOf(long units) {
    return (double) units / scale;
  }

  private void addOtherCosts() {
    OtherCosts costs = stage.costs.other;
    model
        .tasks
        .intervals
        .keySet()
        .forEach(mode -> prices.add(new Price(model.tasks.isTaken(mode), costs.ofMode[mode])));
    model.changeovers.forEach(
        change ->
            prices.add(
                new Price(
                    Linear.of(change.needed()),
                    costs.ofSetup(change.machine(), change.duration()))));
    Arrays.stream(costs.flowOrders).mapToObj(instance.model.orders()::get).forEach(this::addFlow);
    if (!instance.model.goal().moveCost().isFree()) {
      Arrays.stream(instance.unpinned)
          .filter(task -> instance.plannedStart[task] != Schedule.UNSCHEDULED)
          .forEach(this::addMove);
    }
    prices.removeIf(price -> price.rate == 0);
  }

  private void addFlow(Order order) {
    Linear end = model.tasks.moment(order.last(), true);
    Linear flow = Linear.of(sat.variable(0, sat.most(end)));
    order.tasks().forEach(task -> sat.keepBelow(end.minus(model.tasks.moment(task, false)), flow));
    prices.add(new Price(flow, order.flowRate() * grid.time(1)));
  }

  private void addMove(int task) {
    MoveCost cost = instance.model.goal().moveCost();
    Linear shift = model.tasks.moment(task, false).plus(-instance.plannedStart[task]);
    Linear distance = Linear.of(sat.variable(0, Math.max(sat.most(shift), -sat.least(shift))));
    Variable moved = sat.condition();
    sat.keepBelow(shift, distance);
    sat.keepBelow(shift.times(-1), distance);
    sat.keepWithin(shift, 0, 0, moved.not());
    model
        .tasks
        .modesOf(task)
        .filter(mode -> !instance.isAsPlanned(mode))
        .forEach(mode -> sat.keepBelow(model.tasks.isTaken(mode), Linear.of(moved)));
    prices.add(new Price(Linear.of(moved), cost.fixed()));
    prices.add(new Price(distance, cost.rate() * grid.time(1)));
  }

  private Linear momentOf(int task) {
    return model.tasks.moment(task, !stage.costs.penalties.isDueOnStart(task));
  }

  private List<Segment> segmentsOf(int task) {
    Target target = stage.costs.targets[task];
    long least = sat.least(momentOf(task));
    long most = sat.most(momentOf(task));
    long[] edges =
        Stream.of(
                LongStream.of(least, most + 1, target.dueFrom(), target.due() + 1),
                corners(target.tardiness(), most - target.due()).map(late -> target.due() + late),
                corners(target.earliness(), target.dueFrom() - least)
                    .map(early -> target.dueFrom() - early + 1))
            .flatMapToLong(ticks -> ticks)
            .filter(edge -> edge >= least && edge <= most + 1)
            .sorted()
            .distinct()
            .toArray();
    TooLargeException.requireRoom(sat, 3L * edges.length * (penalties.size() + 1) / 8);
    return IntStream.range(1, edges.length)
        .mapToObj(i -> segment(task, edges[i - 1], edges[i] - 1))
        .toList();
  }

  /** The first amounts, in ticks and up to a reach, of the cost's segments. */
  private LongStream corners(Cost cost, long reach) {
    if (cost instanceof PiecewiseCost line) {
      return line.points().stream()
          .filter(point -> point.amount() < grid.time(reach))
          .mapToLong(point -> grid.roundDown(point.amount()) + 1);
    }
    long width = Math.max(2, reach / MAX_SEGMENTS_OF_A_CURVE + 1);
    return isCurved(cost)
        ? LongStream.iterate(1, amount -> amount <= reach, amount -> amount + width)
        : LongStream.empty();
  }

  private Segment segment(int task, long first, long last) {
    Target target = stage.costs.targets[task];
    double value = stage.costs.at(task, first, first);
    boolean late = first > target.due();
    Cost cost =
        late ? target.tardiness() : first < target.dueFrom() ? target.earliness() : Cost.NONE;
    double slope;
    if (first == last) {
      slope = 0;
    } else if (cost instanceof PowerCost power && !isCurved(cost)) {
      slope = (late ? 1 : -1) * power.rate() * grid.time(1);
    } else {
      // A convex curve lies above its first secant, and any other piece on or above its chord.
      long next = cost instanceof PowerCost power && power.exponent() > 1 ? first + 1 : last;
      slope = (stage.costs.at(task, next, next) - value) / (double) (next - first);
    }
    return new Segment(first, last, value, slope);
  }

  private static boolean isCurved(Cost cost) {
    return cost instanceof PowerCost power && power.exponent() != 1 && power.rate() > 0;
  }

  /** The coarsest power of ten in which all is whole, or else the finest that fits. */
  private double chooseScale() {
    List<Segment> segments = penalties.values().stream().flatMap(List::stream).toList();
    double[] numbers =
        DoubleStream.concat(
                segments.stream().flatMapToDouble(it -> DoubleStream.of(it.value, it.slope)),
                prices.stream().mapToDouble(Price::rate))
            .distinct()
            .toArray();
    double largest =
        prices.stream()
                .mapToDouble(price -> price.rate * (double) Math.max(1, sat.most(price.amount)))
                .sum()
            + segments.stream()
                .mapToDouble(it -> it.value + Math.abs(it.slope) * (it.last + 1.0))
                .sum();
    double finest = (double) grid.ticksPerUnit();
    while (finest * largest > MAX_UNITS) {
      finest /= 10;
    }
    for (int decimals = 0;
        decimals < MAX_DECIMALS && 10 * finest * largest <= MAX_UNITS && !areWhole(numbers, finest);
        decimals++) {
      finest *= 10;
    }
    return finest;
  }

  private static boolean areWhole(double[] numbers, double scale) {
    return Arrays.stream(numbers).allMatch(number -> isWhole(number * scale));
  }

  private static boolean isWhole(double number) {
    return Math.abs(number - Math.rint(number)) <= ROUNDING * Math.abs(number);
  }

  private long units(double cost) {
    return (long) (isWhole(cost * scale) ? Math.rint(cost * scale) : Math.floor(cost * scale));
  }

  /** A line that lies below all segments holds everywhere. Any other holds only in its own. */
  private Linear penalty(int task, List<Segment> segments) {
    Linear moment = momentOf(task);
    long most =
        segments.stream()
            .mapToLong(it -> Math.max(lineAt(it, it.first), lineAt(it, it.last)))
            .max()
            .orElseThrow();
    Linear penalty = Linear.of(sat.variable(0, Math.max(0, most)));
    List<Segment> local =
        segments.stream()
            .filter(
                line ->
                    segments.stream()
                        .anyMatch(
                            other ->
                                lineAt(line, other.first) > lineAt(other, other.first)
                                    || lineAt(line, other.last) > lineAt(other, other.last)))
            .toList();
    List<Variable> choices = local.isEmpty() ? List.of() : sat.oneOf(segments.size());
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      Linear line =
          moment.plus(-segment.first).times(units(segment.slope)).plus(units(segment.value));
      if (local.contains(segment)) {
        sat.keepBelow(line, penalty, choices.get(i));
      } else {
        sat.keepBelow(line, penalty);
      }
      if (!choices.isEmpty()) {
        sat.keepWithin(moment, segment.first, segment.last, choices.get(i));
      }
    }
    return penalty;
  }

  private long lineAt(Segment segment, long tick) {
    return units(segment.value) + units(segment.slope) * (tick - segment.first);
  }
}
