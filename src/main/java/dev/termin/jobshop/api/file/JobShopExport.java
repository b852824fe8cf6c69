package dev.termin.jobshop.api.file;

import dev.termin.files.export.Cell;
import dev.termin.files.export.Column;
import dev.termin.files.export.Sheet;
import dev.termin.files.gantt.Chart;
import dev.termin.files.gantt.TimeUnits;
import dev.termin.files.gantt.Tone;
import dev.termin.jobshop.api.file.table.ShopSheets;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.ShopMapper;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.OperationRef;
import dev.termin.jobshop.api.result.JobShopResult;
import dev.termin.jobshop.api.result.JobShopResult.MachineLoad;
import dev.termin.jobshop.api.result.MovedOperation;
import dev.termin.jobshop.api.result.OrderDelay;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.result.DelayExport;
import dev.termin.planning.result.SupplyExport;
import dev.termin.scheduling.model.Objective;
import dev.termin.web.error.Faults;
import dev.termin.web.result.ResultExport;
import dev.termin.web.result.ResultExport.Fact;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A job shop's result as tables and as a chart. */
public final class JobShopExport implements ResultExport {
  private final JobShopResult result;
  private final MappedShop mapped;
  private final ShopRows rows;
  private final ShopSheets sheets;
  private final List<MachineLoad> loads;
  private final SupplyExport supplies;

  public JobShopExport(JobShopRequest request, JobShopResult result) {
    this.result = result;
    sheets = new ShopSheets(request);
    mapped = ShopMapper.map(request, new Faults());
    Set<OperationRef> moved = MovedOperation.names(result.moved());
    rows =
        ShopRows.of(
            mapped,
            Objects.requireNonNull(result.schedule()),
            Objects.requireNonNullElse(result.criticalPath(), List.of()),
            operation -> moved.contains(operation) ? Tone.MOVED : null);
    supplies =
        SupplyExport.of(mapped.shop(), mapped.supplies(), result.resources(), result.materials());
    loads = Objects.requireNonNullElse(result.machines(), List.of());
  }

  @Override
  public String title() {
    return "Job shop schedule";
  }

  @Override
  public String objectiveName() {
    return SupplyExport.nameOf(mapped.shop().objective());
  }

  @Override
  public boolean objectiveIsTime() {
    return mapped.shop().objective() == Objective.MAKESPAN;
  }

  @Override
  public TimeUnits units() {
    return mapped.clock().units();
  }

  @Override
  public List<Fact> facts() {
    return SupplyExport.withCosts(
        ResultExport.withSummary(
            result.summary(),
            new Fact("makespan", Cell.of(result.makespan())),
            new Fact("makespanAt", Cell.ofDate(result.makespanAt())),
            new Fact("totalPenalty", Cell.of(result.totalPenalty()))),
        result.costs());
  }

  @Override
  public Sheet<?> schedule() {
    return sheets.extend(rows.schedule());
  }

  @Override
  public Sheet<?> scheduleAlone() {
    return sheets.extendAlone(rows.schedule());
  }

  @Override
  public List<Sheet<?>> details() {
    Sheet<MachineLoad> machines =
        new Sheet<>(
            "Machines",
            loads,
            List.of(
                Column.text("machine", MachineLoad::machine),
                Column.number("busyTime", MachineLoad::busyTime),
                Column.number("setupTime", MachineLoad::setupTime),
                Column.number("workingTime", MachineLoad::workingTime),
                Column.number("utilisation", MachineLoad::utilisation)));
    return List.of(
        machines,
        rows.pieces(),
        supplies.resourceSheet(),
        supplies.materialSheet(),
        DelayExport.delays(
            "order", Lists.orEmpty(result.delays()).stream().flatMap(OrderDelay::lines)),
        DelayExport.bottlenecks(result.bottlenecks()));
  }

  @Override
  public List<Sheet<?>> dispatchLists() {
    return rows.dispatchLists(sheets, supplies);
  }

  @Override
  public List<Sheet<?>> requestSheets() {
    return sheets.others();
  }

  @Override
  public Chart chart() {
    return rows.chart(loads, supplies, List.of());
  }
}
