package dev.termin.jobshop.api.file.table;

import static dev.termin.jobshop.api.file.table.ShopColumns.AFTER;
import static dev.termin.jobshop.api.file.table.ShopColumns.ALTERNATIVE_WORK;
import static dev.termin.jobshop.api.file.table.ShopColumns.FAMILY;
import static dev.termin.jobshop.api.file.table.ShopColumns.MACHINE;
import static dev.termin.jobshop.api.file.table.ShopColumns.OF_ALTERNATIVE;
import static dev.termin.jobshop.api.file.table.ShopColumns.OF_OPERATION;
import static dev.termin.jobshop.api.file.table.ShopColumns.OPERATION;
import static dev.termin.jobshop.api.file.table.ShopColumns.ORDER;
import static dev.termin.jobshop.api.file.table.ShopColumns.PER_UNIT;
import static dev.termin.jobshop.api.file.table.ShopColumns.PLANNED_ALTERNATIVE;
import static dev.termin.jobshop.api.file.table.ShopColumns.PLANNED_MACHINE;
import static dev.termin.jobshop.api.file.table.ShopColumns.QUANTITY;
import static dev.termin.jobshop.api.file.table.ShopColumns.SETUP_TIME;

import dev.termin.files.table.Row;
import dev.termin.planning.file.Choice;
import dev.termin.planning.file.NeedsReader;
import dev.termin.planning.file.WorkColumns;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.IdTable;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.IdLists;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Dialect;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads one operation, with its alternatives from wherever they are written. */
final class OperationReader {
  private static final List<Column> OWN_WORK = List.of(MACHINE, Column.DURATION, PER_UNIT);

  /**
   * One way to do the operation.
   *
   * @param machine empty for none
   * @param times where its durations are, which may be the operation's own row
   * @param work the columns of its machine, its duration and its time per piece
   */
  private record Way(Choice choice, String machine, Choice times, List<Column> work) {}

  private final Table table;
  private final MachineList machines;
  private final NeedsReader needs;
  private final OperationIndex index;

  /**
   * The rows of the sheet of alternatives that no operation has taken yet, by order and operation.
   */
  private final Map<List<String>, List<Choice>> listed = new LinkedHashMap<>();

  OperationReader(Book book, MachineList machines, NeedsReader needs, OperationIndex index) {
    this.table = book.main();
    this.machines = machines;
    this.needs = needs;
    this.index = index;
    book.eachRow(
        ShopLayouts.ALTERNATIVES,
        (sheet, row) ->
            listed
                .computeIfAbsent(
                    keyOf(sheet.text(row, ORDER), sheet.text(row, OPERATION)),
                    first -> new ArrayList<>())
                .add(Choice.whole(sheet, row)));
  }

  /**
   * Fills the entry.
   *
   * @param ownQuantity whether its rows have a quantity other than the order's
   * @param orderFamily its family unless it has its own
   */
  void read(
      Entry operation,
      String order,
      String id,
      Route.Step step,
      boolean ownQuantity,
      @Nullable String orderFamily) {
    Row row = step.row();
    Object written = table.value(row, OPERATION, operation.at().at("id"));
    operation.set(OPERATION, written == null ? null : step.id()).read(OF_OPERATION);
    if (operation.get(FAMILY.field()) == null) {
      operation.put(FAMILY.field(), orderFamily);
    }
    WorkColumns.readProgress(operation, table, step.rows(), false);
    if (table.isFilled(row, AFTER)) {
      operation.set(
          AFTER,
          IdLists.split(table.text(row, AFTER), name -> index.operation(order, name).isPresent())
              .stream()
              .map(name -> index.operation(order, name).orElse(name))
              .toList());
    }
    boolean sharesNeeds = needs.isAlike(table, step.rows());
    if (sharesNeeds) {
      needs.read(operation, Choice.whole(table, row));
    }
    List<Choice> inSheet = Objects.requireNonNullElse(listed.remove(keyOf(order, id)), List.of());
    List<Way> ways = waysOf(operation, step, inSheet);
    if (operation.get(FAMILY.field()) instanceof String family) {
      ways.forEach(way -> machines.runs(way.machine, family));
    }
    if (ways.size() == 1
        && inSheet.isEmpty()
        && ways.get(0).work.equals(OWN_WORK)
        && Choice.countIn(table, row, OF_ALTERNATIVE) == 0) {
      readWork(operation, ways.get(0), ownQuantity);
      return;
    }
    if (!isStale(ways, row)) {
      operation.read(List.of(PLANNED_ALTERNATIVE));
    }
    for (Way way : ways) {
      Entry alternative = operation.add("alternatives", way.choice.table(), way.choice.row());
      readWork(alternative, way, ownQuantity);
      needs.readChoice(alternative, way.choice, OF_ALTERNATIVE);
      if (!sharesNeeds || !way.choice.table().equals(table)) {
        needs.read(alternative, way.choice);
      }
    }
  }

  /** A planner who gives an exported row another machine leaves its alternative as it was. */
  private boolean isStale(List<Way> ways, Row row) {
    String chosen = table.text(row, PLANNED_ALTERNATIVE);
    return ShopLayouts.isExported(table, row)
        && IntStream.range(0, ways.size())
            .anyMatch(
                place -> {
                  Way way = ways.get(place);
                  String id = way.choice.cell(OF_ALTERNATIVE.get(0), Pointer.ROOT).text();
                  return chosen.equals(id.isEmpty() ? IdTable.idAt(place) : id)
                      && !way.machine.equals(table.text(row, MACHINE));
                });
  }

  void warnOfUnusedAlternatives() {
    listed.values().stream()
        .map(rows -> rows.get(0))
        .forEach(
            it ->
                it.table()
                    .warn(
                        "alternative in " + it.row().number(),
                        it.row(),
                        "Is ignored, since no operation to be planned has this order and id."));
  }

  private List<Way> waysOf(Entry operation, Route.Step step, List<Choice> inSheet) {
    Row first = step.row();
    List<Way> ways = new ArrayList<>();
    int sideBySide = Choice.countIn(table, first, ALTERNATIVE_WORK);
    boolean hasOwnTime = table.isFilled(first, Column.DURATION) || table.isFilled(first, PER_UNIT);
    if (sideBySide > 0) {
      List<String> names = machines.namesIn(table, first, ALTERNATIVE_WORK.get(0));
      for (Choice part : Choice.parts(table, first, sideBySide)) {
        ways.add(
            new Way(
                part, names.get(Math.min(part.index(), names.size() - 1)), part, ALTERNATIVE_WORK));
      }
    }
    for (Choice row : inSheet) {
      boolean hasTime =
          row.table().isFilled(row.row(), Column.DURATION)
              || row.table().isFilled(row.row(), PER_UNIT);
      addWays(
          ways,
          operation,
          row.table(),
          row.row(),
          hasTime || !hasOwnTime ? null : Choice.whole(table, first));
    }
    if (!ways.isEmpty() && table.is(Dialect.Trait.EXPORT) && hasOwnTime) {
      table.fault(
          operation.at(),
          first,
          Column.DURATION,
          "The operation has alternatives. Change their durations, and leave this one empty.");
    } else if (ways.isEmpty() || hasOwnTime) {
      List<Way> own = new ArrayList<>();
      step.rows().forEach(row -> addWays(own, operation, table, row, null));
      own.removeIf(way -> ways.stream().anyMatch(other -> other.machine.equals(way.machine)));
      ways.addAll(0, own);
    } else if (operation.get(PLANNED_MACHINE.field()) == null
        && table.isFilled(first, WorkColumns.PLANNED_START)) {
      // In a schedule, the row's machine is the one that was chosen.
      operation.read(List.of(MACHINE.filling(PLANNED_MACHINE.field())));
    }
    return ways;
  }

  private void addWays(
      List<Way> ways, Entry operation, Table from, Row row, @Nullable Choice times) {
    Pointer at = operation.at().at("machine");
    // In JSON no machine means that none is needed. In a planner's table it is far likelier a slip.
    boolean isExported =
        from.equals(table) ? ShopLayouts.isExported(table, row) : table.is(Dialect.Trait.EXPORT);
    if (!isExported && from.rawText(row, MACHINE).matches("(?s)(.*\\|)? *(\\|.*)?")) {
      from.fault(at, row, MACHINE, "Is required. For work that needs no machine, write 'none'.");
    }
    from.value(from.cell(row, MACHINE), row, MACHINE.holding(Column.Kind.TEXT), at);
    List<String> names = machines.namesIn(from, row, MACHINE);
    for (Choice part : Choice.parts(from, row, names.size())) {
      ways.add(new Way(part, names.get(part.index()), times == null ? part : times, OWN_WORK));
    }
  }

  private static void readWork(Entry owner, Way way, boolean ownQuantity) {
    Object duration = way.times.value(way.work.get(1), owner.at());
    Object perUnit = way.times.value(way.work.get(2), owner.at());
    if (way.times.value(SETUP_TIME, owner.at()) instanceof Double setup) {
      if (setup < 0) {
        way.times
            .table()
            .fault(owner.at().at("duration"), way.times.row(), SETUP_TIME, "Must be at least 0.");
      }
      duration = duration instanceof Double run && run < 0 ? duration : sum(duration, setup, 1);
    }
    if (ownQuantity && perUnit instanceof Double each && each >= 0) {
      if (!way.times.table().isFilled(way.times.row(), QUANTITY)) {
        way.times
            .table()
            .fault(
                owner.at(),
                way.times.row(),
                QUANTITY,
                "Is required, since the order's operations have different quantities.");
      }
      duration =
          sum(
              duration,
              each,
              way.times.value(QUANTITY, owner.at()) instanceof Double count ? count : 1);
      perUnit = null;
    }
    owner
        .set(way.work.get(0), way.machine.isEmpty() ? null : way.machine)
        .set(way.work.get(1), duration)
        .set(way.work.get(2), perUnit);
  }

  /** In decimals, so that 3 × 0.1 is 0.3. */
  private static Double sum(@Nullable Object time, double each, double count) {
    return BigDecimal.valueOf(each)
        .multiply(BigDecimal.valueOf(count))
        .add(BigDecimal.valueOf(time instanceof Double given ? given : 0))
        .doubleValue();
  }

  private List<String> keyOf(String order, String operation) {
    return List.of(
        order, table.is(Dialect.Trait.EXPORT) ? operation : OperationIndex.keyOf(operation));
  }
}
