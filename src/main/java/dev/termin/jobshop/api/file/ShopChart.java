package dev.termin.jobshop.api.file;

import dev.termin.files.gantt.Bar;
import dev.termin.files.gantt.Chart;
import dev.termin.files.gantt.Interval;
import dev.termin.files.gantt.Lane;
import dev.termin.files.gantt.TimeUnits;
import dev.termin.files.gantt.Tone;
import dev.termin.jobshop.api.file.ShopRows.Row;
import dev.termin.jobshop.api.mapping.ShopPlaces;
import dev.termin.jobshop.api.result.JobShopResult.MachineLoad;
import dev.termin.jobshop.api.result.JobShopResult.ScheduledOperation;
import dev.termin.planning.result.SupplyExport;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Target;
import dev.termin.web.result.Intervals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Collectors;

/** A shop's schedule as a chart. */
final class ShopChart {
  private final Model shop;
  private final List<Row> rows;
  private final TimeUnits units;
  private final ShopPlaces places;
  private final SupplyExport supplies;

  /** Without targets or a quote, colour has nothing to say, and is free to tell orders apart. */
  private final boolean coloursOrders;

  ShopChart(ShopRows schedule, SupplyExport supplies) {
    this.supplies = supplies;
    places = schedule.mapped().places();
    shop = schedule.mapped().shop();
    rows = schedule.rows();
    units = schedule.mapped().clock().units();
    coloursOrders =
        rows.stream().allMatch(row -> row.operation().target() == null && row.role() == null);
  }

  Chart chart(List<MachineLoad> loads, List<Chart.Moment> moments) {
    List<Chart.Panel> panels = new ArrayList<>();
    panels.add(new Chart.Panel("Machines", machineLanes(loads)));
    List<Lane> orders =
        shop.orders().stream()
            .sorted(Comparator.comparing(this::urgency))
            .map(this::orderLane)
            .toList();
    if (!coloursOrders || orders.stream().anyMatch(lane -> !lane.deadlines().isEmpty())) {
      panels.add(new Chart.Panel("Orders", orders));
    }
    return new Chart(units, panels, supplies.loads(lastEnd()), List.of(), moments);
  }

  /** An enquiry comes first, and then the orders as they end. */
  private double urgency(Order order) {
    Row last = rows.get(order.last());
    return last.role() == Tone.ENQUIRY ? -1 : last.scheduled().end();
  }

  private List<Lane> machineLanes(List<MachineLoad> loads) {
    Map<Integer, List<Bar>> bars =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.mode().machine(),
                    Collectors.mapping(this::bar, Collectors.toList())));
    double lastEnd = lastEnd();
    List<Lane> lanes = new ArrayList<>();
    for (int index = 0; index < shop.machines().size(); index++) {
      Machine machine = shop.machines().get(index);
      lanes.add(
          new Lane(
              machine.unit() == 0 ? machine.id() : machine.id() + " · " + machine.unit(),
              loads.isEmpty() || machine.unit() > 1
                  ? ""
                  : Math.round(100 * loads.get(places.listedAs(index)).utilisation()) + "% busy",
              bars.getOrDefault(index, List.of()),
              List.of(),
              List.of(),
              Intervals.ofBreaks(machine.workingTime(), shop.grid(), lastEnd)));
    }
    lanes.addAll(withoutMachine(bars.getOrDefault(Mode.NO_MACHINE, List.of())));
    return lanes;
  }

  /** As few lanes as keep the bars apart. */
  private static List<Lane> withoutMachine(List<Bar> bars) {
    List<List<Bar>> lanes = new ArrayList<>();
    PriorityQueue<List<Bar>> byEnd =
        new PriorityQueue<>(Comparator.comparingDouble(lane -> lane.get(lane.size() - 1).end()));
    for (Bar bar : bars.stream().sorted(Comparator.comparingDouble(Bar::start)).toList()) {
      List<Bar> first = byEnd.peek();
      boolean fits = first != null && first.get(first.size() - 1).end() <= bar.start();
      List<Bar> lane = fits ? byEnd.remove() : new ArrayList<>();
      lane.add(bar);
      byEnd.add(lane);
      if (!fits) {
        lanes.add(lane);
      }
    }
    return lanes.stream()
        .map(lane -> new Lane("No machine", "", lane, List.of(), List.of(), List.of()))
        .toList();
  }

  private double lastEnd() {
    return rows.stream().mapToDouble(row -> row.scheduled().end()).max().orElse(0);
  }

  private Bar bar(Row row) {
    ScheduledOperation work = row.scheduled();
    return new Bar(
        new Bar.Subject(work.order(), work.operation(), null),
        Intervals.ofWork(work.start(), work.end(), work.pieces()),
        Objects.requireNonNullElse(work.setupStart(), work.start()),
        toneOf(row),
        row.critical(),
        () -> details(row));
  }

  private Tone toneOf(Row row) {
    if (coloursOrders) {
      return Tone.ofSeries(row.operation().order());
    }
    return Objects.requireNonNullElse(
        row.role(), Tone.ofDeviation(row.earliness(), row.tardiness()));
  }

  private Lane orderLane(Order order) {
    List<Row> route = rows.subList(order.first(), order.last() + 1);
    List<Interval> pieces = new ArrayList<>();
    List<Lane.Target> targets = new ArrayList<>();
    List<Double> deadlines = new ArrayList<>();
    for (Row row : route) {
      ScheduledOperation work = row.scheduled();
      pieces.addAll(Intervals.ofWork(work.start(), work.end(), work.pieces()));
      Target target = row.operation().target();
      if (target != null) {
        double reached = target.dueOn() == DueOn.START ? work.start() : work.end();
        targets.add(new Lane.Target(time(target.dueFrom()), time(target.due()), reached));
      }
      if (row.operation().limits().hasDeadline()) {
        deadlines.add(time(row.operation().limits().deadline()));
      }
    }
    if (order.limits().hasDeadline()) {
      deadlines.add(time(order.limits().deadline()));
    }
    Row worst =
        Collections.max(
            route, Comparator.comparingDouble(Row::tardiness).thenComparingDouble(Row::earliness));
    String note = units.deviation(worst.earliness(), worst.tardiness());
    Tone tone =
        coloursOrders || worst.role() == Tone.ENQUIRY
            ? toneOf(worst)
            : Tone.ofDeviation(worst.earliness(), worst.tardiness());
    List<Interval> joined =
        Interval.joined(
            pieces.stream().sorted(Comparator.comparingDouble(Interval::start)).toList(), 0);
    String span = units.span(joined.get(0).start(), joined.get(joined.size() - 1).end());
    Bar whole =
        Bar.summary(
            joined, tone, () -> ("Order " + order.id() + "\n" + span + "\n" + note).strip());
    return new Lane(order.id(), note, List.of(whole), targets, deadlines, List.of());
  }

  private String details(Row row) {
    ScheduledOperation work = row.scheduled();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Order %s, operation %s%s"
            .formatted(
                work.order(),
                work.operation(),
                work.machine() == null ? "" : ", on " + work.machine()));
    lines.add(units.span(work.start(), work.end()));
    Double setupStart = work.setupStart();
    if (setupStart != null && setupStart < work.start()) {
      lines.add("Setup from " + units.time(setupStart));
    }
    Target target = row.operation().target();
    if (target != null) {
      lines.add(
          (target.dueOn() == DueOn.START ? "Due to start " : "Due ")
              + units.span(time(target.dueFrom()), time(target.due())));
      lines.add(units.deviation(row.earliness(), row.tardiness()));
    }
    Double penalty = work.penalty();
    if (penalty != null && penalty > 0) {
      lines.add("Penalty " + TimeUnits.number(penalty));
    }
    Plan plan = row.operation().plan();
    if (row.role() == Tone.MOVED && plan != null) {
      lines.add("Moved from " + units.time(time(plan.start())));
    }
    if (row.critical()) {
      lines.add("On the critical path");
    }
    lines.addAll(supplies.needsOf(row.mode()));
    lines.removeIf(String::isEmpty);
    return String.join("\n", lines);
  }

  private double time(long ticks) {
    return shop.grid().time(ticks);
  }
}
