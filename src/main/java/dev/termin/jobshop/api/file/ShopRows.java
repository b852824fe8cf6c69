package dev.termin.jobshop.api.file;

import dev.termin.files.export.Cell;
import dev.termin.files.export.Column;
import dev.termin.files.export.Sheet;
import dev.termin.files.gantt.Chart;
import dev.termin.files.gantt.Tone;
import dev.termin.jobshop.api.file.table.ShopSheets;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.request.OperationRef;
import dev.termin.jobshop.api.result.JobShopResult;
import dev.termin.jobshop.api.result.JobShopResult.ScheduledOperation;
import dev.termin.jobshop.api.result.ResultMapper;
import dev.termin.planning.file.DispatchLists;
import dev.termin.planning.result.SupplyExport;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import dev.termin.web.result.PieceRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A shop's schedule with what the request says about each row, for tables and charts. */
public record ShopRows(MappedShop mapped, List<Row> rows) {

  /**
   * One operation.
   *
   * @param role the tone of its part in a quote; null if it has none
   */
  public record Row(
      ScheduledOperation scheduled,
      Task operation,
      Mode mode,
      boolean critical,
      @Nullable Tone role) {
    double earliness() {
      return Objects.requireNonNullElse(scheduled.earliness(), 0.0);
    }

    double tardiness() {
      return Objects.requireNonNullElse(scheduled.tardiness(), 0.0);
    }
  }

  /** From a result's rows, which are in the order of the shop's operations. */
  public static ShopRows of(
      MappedShop mapped,
      List<ScheduledOperation> schedule,
      List<OperationRef> criticalPath,
      Function<OperationRef, @Nullable Tone> roles) {
    Set<OperationRef> critical = new HashSet<>(criticalPath);
    List<Row> rows = new ArrayList<>();
    Schedule modes = new ResultMapper(mapped).scheduleOf(schedule).orElseThrow();
    for (int index = 0; index < schedule.size(); index++) {
      ScheduledOperation row = schedule.get(index);
      OperationRef name = new OperationRef(row.order(), row.operation());
      Task operation = mapped.shop().tasks().get(index);
      rows.add(
          new Row(
              row,
              operation,
              operation.modes().get(modes.mode(index)),
              critical.contains(name),
              roles.apply(name)));
    }
    return new ShopRows(mapped, rows);
  }

  /** Its rows are the operations' positions. */
  public Sheet<Integer> schedule() {
    return Sheet.byPosition(
        "Schedule",
        rows,
        List.of(
            Column.text("order", row -> row.scheduled.order()),
            Column.text("operation", row -> row.scheduled.operation()),
            Column.text("machine", row -> row.scheduled.machine()),
            Column.number(
                "unit",
                row -> row.scheduled.unit() == null ? null : row.scheduled.unit().doubleValue()),
            Column.text("alternative", row -> row.scheduled.alternative()),
            Column.date("setupStartAt", row -> row.scheduled.setupStartAt()),
            Column.date("startAt", row -> row.scheduled.startAt()),
            Column.date("endAt", row -> row.scheduled.endAt()),
            Column.date("dueAt", this::dueAt),
            Column.number("setupStart", row -> row.scheduled.setupStart()),
            Column.number("start", row -> row.scheduled.start()),
            Column.number("end", row -> row.scheduled.end()),
            Column.number("due", this::due),
            Column.number("earliness", row -> row.scheduled.earliness()),
            Column.number("tardiness", row -> row.scheduled.tardiness()),
            Column.number("penalty", row -> row.scheduled.penalty()),
            Column.flag("critical", Row::critical),
            Column.flag("enquiry", row -> row.role == Tone.ENQUIRY),
            Column.flag("moved", row -> row.role == Tone.MOVED)));
  }

  /** A sheet for each machine and each resource. */
  public List<Sheet<?>> dispatchLists(ShopSheets request, SupplyExport supplies) {
    DispatchLists lists = new DispatchLists();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      String machine = row.scheduled.machine();
      if (!request.isDone(index)) {
        if (machine != null) {
          lists.addToMachine(machine, index);
        }
        lists.addToResources(mapped.shop(), row.mode, index);
      }
    }
    IntFunction<ScheduledOperation> work = index -> rows.get(index).scheduled;
    return lists.sheets(
        index -> work.apply(index).start(),
        List.of(
            new Column<>("Setup from", index -> setupFrom(work.apply(index))),
            new Column<>(
                "Start",
                index ->
                    DispatchLists.moment(work.apply(index).start(), work.apply(index).startAt())),
            new Column<>(
                "End",
                index -> DispatchLists.moment(work.apply(index).end(), work.apply(index).endAt())),
            Column.text("Order", index -> work.apply(index).order()),
            Column.text("Operation", index -> work.apply(index).operation()),
            Column.text("Machine", index -> machineOf(work.apply(index))),
            Column.number("Quantity", index -> request.orderAt(index).quantity()),
            Column.text("Family", index -> request.operationAt(index).family()),
            Column.text(
                "Needs", index -> DispatchLists.listed(supplies.needsOf(rows.get(index).mode))),
            new Column<>("Order due", index -> orderDue(rows.get(index)))));
  }

  public Sheet<PieceRow> pieces() {
    return PieceRow.sheet(
        rows.stream()
            .map(Row::scheduled)
            .flatMap(row -> PieceRow.of(row.order(), row.operation(), row.pieces())));
  }

  /** Lanes by machine, and below them by order if orders have dates to meet. */
  public Chart chart(
      List<JobShopResult.MachineLoad> loads, SupplyExport supplies, List<Chart.Moment> moments) {
    return new ShopChart(this, supplies).chart(loads, moments);
  }

  private @Nullable Double due(Row row) {
    Target target = row.operation.target();
    return target == null ? null : mapped.shop().grid().time(target.due());
  }

  private @Nullable String dueAt(Row row) {
    Double due = due(row);
    return due == null ? null : mapped.clock().at(due);
  }

  private static @Nullable Cell setupFrom(ScheduledOperation work) {
    Double from = work.setupStart();
    return from == null || from >= work.start()
        ? null
        : DispatchLists.moment(from, work.setupStartAt());
  }

  private static @Nullable String machineOf(ScheduledOperation work) {
    return work.unit() == null ? work.machine() : work.machine() + " · " + work.unit();
  }

  private @Nullable Cell orderDue(Row row) {
    Row last = rows.get(mapped.shop().orders().get(row.operation.order()).last());
    return DispatchLists.moment(due(last), dueAt(last));
  }
}
