package dev.termin.jobshop.api.file.table;

import static dev.termin.jobshop.api.file.table.ShopColumns.AFTER;
import static dev.termin.jobshop.api.file.table.ShopColumns.ALTERNATIVE_WORK;
import static dev.termin.jobshop.api.file.table.ShopColumns.FAMILY;
import static dev.termin.jobshop.api.file.table.ShopColumns.FLOW_RATE;
import static dev.termin.jobshop.api.file.table.ShopColumns.MACHINE;
import static dev.termin.jobshop.api.file.table.ShopColumns.OF_ALTERNATIVE;
import static dev.termin.jobshop.api.file.table.ShopColumns.OPERATION;
import static dev.termin.jobshop.api.file.table.ShopColumns.ORDER;
import static dev.termin.jobshop.api.file.table.ShopColumns.OWN_LIMITS;
import static dev.termin.jobshop.api.file.table.ShopColumns.PER_UNIT;
import static dev.termin.jobshop.api.file.table.ShopColumns.QUANTITY;
import static dev.termin.jobshop.api.file.table.ShopColumns.TRANSFER;
import static dev.termin.jobshop.api.file.table.ShopColumns.WAITS;

import dev.termin.files.export.Cell;
import dev.termin.files.export.Sheet;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopAlternative;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.jobshop.api.request.ShopOrder;
import dev.termin.planning.file.Owners;
import dev.termin.planning.file.PlanningSheets;
import dev.termin.planning.file.PlanningSheets.Part;
import dev.termin.planning.file.WorkColumns;
import dev.termin.planning.mapping.Lists;
import dev.termin.web.request.IdTable;
import dev.termin.web.table.SheetDraft;
import dev.termin.web.table.layout.Column;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a shop's request beside its schedule, so that the file can be read again. */
public final class ShopSheets {
  /** An operation in its order. */
  private record Step(ShopOrder order, int position) {
    ShopOperation operation() {
      return Lists.orEmpty(order.operations()).get(position);
    }

    String id() {
      return Objects.requireNonNullElse(operation().id(), IdTable.idAt(position));
    }

    /** The last operation's row holds the order's target. */
    Object target() {
      boolean isLast = position == Lists.orEmpty(order.operations()).size() - 1;
      return isLast && (order.due() != null || order.dueAt() != null) ? order : operation();
    }

    @Nullable ShopOrder orderIfFirst() {
      return position == 0 ? order : null;
    }
  }

  private record Way(Step step, ShopAlternative alternative) {}

  private final JobShopRequest request;
  private final List<Step> steps;

  public ShopSheets(JobShopRequest request) {
    this.request = request;
    steps =
        Lists.orEmpty(request.orders()).stream()
            .flatMap(
                order ->
                    IntStream.range(0, Lists.orEmpty(order.operations()).size())
                        .mapToObj(position -> new Step(order, position)))
            .toList();
  }

  /** The schedule, whose rows are the operations' positions, with all else about them. */
  public Sheet<Integer> extend(Sheet<Integer> schedule) {
    return draft(schedule)
        .fields(
            List.of(WorkColumns.CALENDAR, WorkColumns.CONSUMES, WorkColumns.PRODUCES),
            row -> steps.get(row).operation())
        .offering(WorkColumns.toReportIn(request.timeline()))
        .build();
  }

  /** The same with as much of the other sheets as one table can hold. */
  public Sheet<Integer> extendAlone(Sheet<Integer> schedule) {
    SheetDraft<Integer> table = draft(schedule);
    PlanningSheets.writeChoices(
        table,
        Column.joined(ALTERNATIVE_WORK, OF_ALTERNATIVE),
        row -> Lists.orEmpty(steps.get(row).operation().alternatives()));
    List<ShopMachine> machines = Lists.orEmpty(request.machines());
    PlanningSheets.writeInto(
        table,
        request,
        Map.of(
            "downtime", machines.stream().anyMatch(it -> !Lists.orEmpty(it.downtime()).isEmpty()),
            "setups",
                machines.stream()
                    .anyMatch(
                        it -> !Lists.orEmpty(it.setups()).isEmpty() || it.defaultSetup() != null),
            "fixed sequences",
                machines.stream().anyMatch(it -> !Lists.orEmpty(it.sequence()).isEmpty()),
            "links", !Lists.orEmpty(request.precedences()).isEmpty()));
    for (Column column : MachineList.IN_MAIN_TABLE) {
      Map<String, Object> values = new LinkedHashMap<>();
      machines.forEach(
          machine ->
              values.computeIfAbsent(
                  machine.id(), id -> SheetDraft.fieldOf(machine, column.field())));
      table.value(column, row -> row == 0 ? values : null);
    }
    return table.build();
  }

  /** The sheets of all that is not in the schedule. Empty ones are for the caller to leave out. */
  public List<Sheet<?>> others() {
    List<ShopMachine> machines = Lists.orEmpty(request.machines());
    List<Way> ways =
        steps.stream()
            .flatMap(
                step ->
                    Lists.orEmpty(step.operation().alternatives()).stream()
                        .map(it -> new Way(step, it)))
            .toList();
    List<Sheet<?>> sheets = new ArrayList<>();
    sheets.add(
        new SheetDraft<>(ShopLayouts.ALTERNATIVES.name(), ways)
            .value(ORDER, way -> way.step.order.id())
            .value(OPERATION, way -> way.step.id())
            .fields(
                Column.joined(List.of(MACHINE, Column.DURATION, PER_UNIT), OF_ALTERNATIVE),
                Way::alternative)
            .offering(MACHINE)
            .build());
    sheets.add(
        new SheetDraft<>(MachineList.LAYOUT.secondName(), machines)
            .fields(MachineList.COLUMNS, machine -> machine)
            .build());
    sheets.add(
        new SheetDraft<>(
                SetupSheets.LAYOUT.name(), Part.of(machines, ShopMachine::id, ShopMachine::setups))
            .value(Owners.MACHINE, Part::owner)
            .fields(List.of(SetupSheets.FROM, SetupSheets.TO, SetupSheets.DURATION), Part::part)
            .build());
    sheets.add(
        new SheetDraft<>(ShopLinks.LINKS.name(), Lists.orEmpty(request.precedences()))
            .fields(Column.joined(ShopLinks.ENDS, ShopLinks.LAGS), link -> link)
            .build());
    sheets.add(
        new SheetDraft<>(
                ShopLinks.SEQUENCES.name(),
                Part.of(machines, ShopMachine::id, ShopMachine::sequence))
            .value(Owners.MACHINE, Part::owner)
            .fields(ShopLinks.IN_SEQUENCE, Part::part)
            .build());
    sheets.addAll(
        PlanningSheets.write(
            request,
            null,
            Part.of(machines, ShopMachine::id, ShopMachine::downtime),
            Owners.MACHINE));
    return sheets;
  }

  public ShopOperation operationAt(int row) {
    return steps.get(row).operation();
  }

  public boolean isDone(int row) {
    return operationAt(row).actualEnd() != null || operationAt(row).actualEndAt() != null;
  }

  public ShopOrder orderAt(int row) {
    return steps.get(row).order;
  }

  private SheetDraft<Integer> draft(Sheet<Integer> schedule) {
    Function<Integer, @Nullable Object> operation = this::operationAt;
    return new SheetDraft<>(schedule)
        .fields(List.of(WorkColumns.PINNED, Column.DURATION, PER_UNIT), operation)
        .fields(
            Column.joined(List.of(QUANTITY, FLOW_RATE), WorkColumns.LIMITS),
            row -> steps.get(row).orderIfFirst())
        .fields(WorkColumns.PENALTIES, row -> steps.get(row).target())
        .fields(
            Column.joined(
                WorkColumns.PROGRESS,
                List.of(FAMILY, WorkColumns.PAUSABLE, WorkColumns.DEMANDS, TRANSFER),
                WAITS,
                OWN_LIMITS),
            operation)
        .value(
            AFTER,
            row -> List.of().equals(operationAt(row).after()) ? "none" : operationAt(row).after())
        .cells(ShopLayouts.ROUTE_POSITION, row -> Cell.of(steps.get(row).position + 1.0))
        .offering(WorkColumns.PINNED, Column.DURATION);
  }
}
