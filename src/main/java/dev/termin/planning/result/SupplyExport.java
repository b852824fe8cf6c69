package dev.termin.planning.result;

import dev.termin.core.Span;
import dev.termin.files.export.Cell;
import dev.termin.files.export.Column;
import dev.termin.files.export.Sheet;
import dev.termin.files.gantt.Chart;
import dev.termin.files.gantt.TimeUnits;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.mapping.Supplies;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Resource;
import dev.termin.web.result.ResultExport;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result's resources, materials and costs as sheets, figures and parts of a chart. */
public record SupplyExport(
    Model model, Supplies supplies, List<ResourceUsage> resources, List<MaterialStock> materials) {
  private record Use(ResourceUsage of, ResourceUsage.UsageSpan span) {}

  private record Level(String material, MaterialStock.StockLevel level) {}

  public static SupplyExport of(
      Model model,
      Supplies supplies,
      @Nullable List<ResourceUsage> resources,
      @Nullable List<MaterialStock> materials) {
    return new SupplyExport(model, supplies, Lists.orEmpty(resources), Lists.orEmpty(materials));
  }

  /** What a planner calls the objective. */
  public static String nameOf(Objective objective) {
    return switch (objective) {
      case MAX_PENALTY -> "Worst penalty";
      case TOTAL_PENALTY -> "Total penalty";
      case TOTAL_COST -> "Total cost";
      case MAKESPAN -> "Makespan";
      case MAX_LATENESS -> "Worst lateness";
    };
  }

  /** Some figures, and after them the costs if there are any. */
  public static List<ResultExport.Fact> withCosts(
      List<ResultExport.Fact> facts, @Nullable ScheduleCosts costs) {
    return costs == null
        ? facts
        : Stream.concat(
                facts.stream(),
                Stream.of(
                    new ResultExport.Fact("costs.choices", Cell.of(costs.choices())),
                    new ResultExport.Fact("costs.setups", Cell.of(costs.setups())),
                    new ResultExport.Fact("costs.flow", Cell.of(costs.flow())),
                    new ResultExport.Fact("costs.moves", Cell.of(costs.moves())),
                    new ResultExport.Fact("costs.total", Cell.of(costs.total()))))
            .toList();
  }

  public Sheet<?> resourceSheet() {
    return new Sheet<Use>(
        "Resources",
        resources.stream()
            .flatMap(of -> of.usage().stream().map(span -> new Use(of, span)))
            .toList(),
        List.of(
            Column.text("resource", use -> use.of().resource()),
            Column.date("startAt", use -> use.span().startAt()),
            Column.date("endAt", use -> use.span().endAt()),
            Column.number("start", use -> use.span().start()),
            Column.number("end", use -> use.span().end()),
            Column.number("amount", use -> use.span().amount()),
            Column.number("capacity", use -> use.of().capacity())));
  }

  public Sheet<?> materialSheet() {
    return new Sheet<Level>(
        "Materials",
        materials.stream()
            .flatMap(of -> of.levels().stream().map(level -> new Level(of.material(), level)))
            .toList(),
        List.of(
            Column.text("material", Level::material),
            Column.date("timeAt", row -> row.level().timeAt()),
            Column.number("time", row -> row.level().time()),
            Column.number("amount", row -> row.level().amount())));
  }

  /** For a chart of a schedule that ends then: the resources, and then the materials. */
  public List<Chart.Load> loads(double lastEnd) {
    double reach = Chart.reach(lastEnd);
    return Stream.concat(
            IntStream.range(0, resources.size())
                .mapToObj(
                    index ->
                        load(
                            resources.get(index),
                            model.resources().get(index),
                            model.grid().roundUp(reach))),
            materials.stream().map(material -> stock(material, reach)))
        .toList();
  }

  /** Lines for a tooltip. */
  public List<String> needsOf(Mode mode) {
    List<String> lines = new ArrayList<>();
    mode.demands()
        .forEach(
            it ->
                lines.add(
                    "Uses "
                        + TimeUnits.number(supplies.amounts().time(it.amount()))
                        + " of "
                        + model.resources().get(it.resource()).id()));
    for (Mode.Use use : mode.uses()) {
      String material = " of " + model.materials().get(use.material()).id();
      if (use.consumed() > 0) {
        lines.add(
            "Consumes " + TimeUnits.number(supplies.quantities().time(use.consumed())) + material);
      }
      if (use.produced() > 0) {
        lines.add(
            "Produces " + TimeUnits.number(supplies.quantities().time(use.produced())) + material);
      }
    }
    return lines;
  }

  /** Time in which the resource is closed shows as all of it being away. */
  private Chart.Load load(ResourceUsage resource, Resource stated, long until) {
    List<Resource.Downtime> away = new ArrayList<>(stated.downtime());
    long from = 0;
    for (Span open : stated.workingTime().spans(0, until)) {
      away.add(new Resource.Downtime(from, open.start(), stated.capacity()));
      from = open.end();
    }
    away.add(new Resource.Downtime(from, until, stated.capacity()));
    long neverThere = stated.capacity() - supplies.amounts().nearest(resource.capacity());
    List<Chart.Level> downtime =
        new Resource("", stated.capacity(), away, stated.availability(), List.of())
            .awayUntil(until).stream()
                .filter(it -> it.amount() > neverThere)
                .map(
                    it ->
                        new Chart.Level(
                            model.grid().time(it.from()),
                            model.grid().time(it.to()),
                            supplies.amounts().time(it.amount() - neverThere)))
                .toList();
    List<Chart.Level> usage =
        resource.usage().stream()
            .map(span -> new Chart.Level(span.start(), span.end(), span.amount()))
            .toList();
    return new Chart.Load(resource.resource(), resource.capacity(), usage, downtime, false);
  }

  private static Chart.Load stock(MaterialStock material, double until) {
    List<MaterialStock.StockLevel> levels = material.levels();
    List<Chart.Level> steps = new ArrayList<>();
    for (int i = 0; i < levels.size() && levels.get(i).time() < until; i++) {
      if (levels.get(i).amount() > 0) {
        steps.add(
            new Chart.Level(
                levels.get(i).time(),
                i + 1 < levels.size() ? Math.min(until, levels.get(i + 1).time()) : until,
                levels.get(i).amount()));
      }
    }
    return new Chart.Load(
        material.material(),
        steps.stream().mapToDouble(Chart.Level::amount).max().orElse(0),
        steps,
        List.of(),
        true);
  }
}
