package dev.termin.quote.api;

import dev.termin.files.UserText;
import dev.termin.files.export.Cell;
import dev.termin.files.export.Column;
import dev.termin.files.export.Sheet;
import dev.termin.files.gantt.Chart;
import dev.termin.files.gantt.TimeUnits;
import dev.termin.files.gantt.Tone;
import dev.termin.jobshop.api.file.ShopRows;
import dev.termin.jobshop.api.file.table.ShopSheets;
import dev.termin.jobshop.api.request.OperationRef;
import dev.termin.jobshop.api.result.JobShopResult.ScheduledOperation;
import dev.termin.jobshop.api.result.MovedOperation;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.result.DelayExport;
import dev.termin.planning.result.SupplyExport;
import dev.termin.quote.api.QuoteResult.MachineWait;
import dev.termin.web.result.ResultExport;
import dev.termin.web.result.ResultExport.Fact;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A quote as tables and as a chart: the shop's, with the enquiry and what it moves marked. */
final class QuoteExport implements ResultExport {
  private final QuoteResult result;
  private final String enquiry;
  private final Set<String> enquiries = new LinkedHashSet<>();
  private final Set<OperationRef> moved;
  private final ShopRows rows;

  /** The shop with the quote accepted, which a stored result may be too old to have. */
  private final @Nullable ShopSheets accepted;

  private final SupplyExport supplies;

  QuoteExport(QuoteRequest request, QuoteResult result) {
    this.result = result;
    accepted = result.shop() == null ? null : new ShopSheets(result.shop());
    List<ScheduledOperation> schedule = Objects.requireNonNull(result.schedule());
    MappedQuote mapped = QuoteMapper.map(request);
    mapped.quote().orders().forEach(order -> enquiries.add(order.id()));
    enquiry = UserText.shortened(String.join(", ", enquiries), 1_000);
    moved = MovedOperation.names(result.moved());
    rows = ShopRows.of(mapped.shop(), schedule, List.of(), this::roleOf);
    supplies =
        SupplyExport.of(
            rows.mapped().shop(), rows.mapped().supplies(), result.resources(), result.materials());
  }

  @Override
  public String title() {
    return "Quote for " + UserText.shortened(enquiry, 60);
  }

  @Override
  public String objectiveName() {
    return "Promise";
  }

  @Override
  public boolean objectiveIsTime() {
    return true;
  }

  @Override
  public TimeUnits units() {
    return rows.mapped().clock().units();
  }

  @Override
  public List<Fact> facts() {
    return List.of(
        new Fact("enquiry", Cell.of(enquiry)),
        new Fact("promise", Cell.of(result.promise())),
        new Fact("promiseAt", Cell.ofDate(result.promiseAt())),
        new Fact("moved", Cell.of((double) moved.size())));
  }

  @Override
  public Sheet<?> schedule() {
    return accepted == null ? rows.schedule() : accepted.extend(rows.schedule());
  }

  @Override
  public Sheet<?> scheduleAlone() {
    return accepted == null ? rows.schedule() : accepted.extendAlone(rows.schedule());
  }

  @Override
  public List<Sheet<?>> details() {
    Sheet<MachineWait> waits =
        new Sheet<>(
            "Waits",
            Objects.requireNonNullElse(result.waits(), List.of()),
            List.of(
                Column.text("operation", MachineWait::operation),
                Column.text("machine", MachineWait::machine),
                Column.date("fromAt", MachineWait::fromAt),
                Column.date("toAt", MachineWait::toAt),
                Column.number("from", MachineWait::from),
                Column.number("to", MachineWait::to),
                Column.number("duration", MachineWait::duration),
                Column.number("queueing", MachineWait::queueing),
                Column.number("setup", MachineWait::setup),
                Column.number("nonWorking", MachineWait::nonWorking),
                Column.text("behind", QuoteExport::orderAhead),
                Column.text("order", MachineWait::order)));
    Stream<DelayExport.Line> causes =
        Lists.orEmpty(result.waits()).stream()
            .flatMap(
                wait ->
                    Lists.orEmpty(wait.causes()).stream()
                        .map(cause -> cause.line(Objects.requireNonNull(wait.order()), null)));
    return List.of(
        waits,
        rows.pieces(),
        supplies.resourceSheet(),
        supplies.materialSheet(),
        DelayExport.delays("order", causes));
  }

  @Override
  public List<Sheet<?>> dispatchLists() {
    return accepted == null ? List.of() : rows.dispatchLists(accepted, supplies);
  }

  @Override
  public List<Sheet<?>> requestSheets() {
    return accepted == null ? List.of() : accepted.others();
  }

  @Override
  public Chart chart() {
    double promise = Objects.requireNonNull(result.promise());
    return rows.chart(List.of(), supplies, List.of(new Chart.Moment("Promise", promise)));
  }

  private @Nullable Tone roleOf(OperationRef operation) {
    if (enquiries.contains(operation.order())) {
      return Tone.ENQUIRY;
    }
    return moved.contains(operation) ? Tone.MOVED : null;
  }

  private static @Nullable String orderAhead(MachineWait wait) {
    OperationRef behind = wait.behind();
    return behind == null ? null : behind.order();
  }
}
