package dev.termin.planning.file;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.DecimalMark;
import dev.termin.files.table.Row;
import dev.termin.web.error.Decimals;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.Table;
import dev.termin.web.table.heading.Heading;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.value.CellReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what work needs: from cells that list it, and from a column for each resource or material.
 */
public final class NeedsReader {
  public static final String CAPACITY = "capacity";

  /** The query parameter that it takes, with its description. */
  public static final Map<String, String> PARAMETERS =
      Map.of(CAPACITY, "which columns are resources, and how much there is: `crew:4,crane:1`.");

  private static final String DEMANDS = "demands";
  private static final Pattern KEYED =
      Pattern.compile("(?is)(demands|consumes|produces|capacity)\\.(.+)");
  private static final String HOW =
      "in a row whose task is 'capacity', in a sheet Resources, or by the query parameter capacity.";

  private final Book book;
  private final SupplySheets supplies;
  private final Map<String, Double> given;
  private final Map<Table, List<Column>> amountColumns = new HashMap<>();

  /** The largest demand for each resource, and which resources only a list has named. */
  private final Map<String, Double> mostNeeded = new HashMap<>();

  private final Set<String> unlisted = new LinkedHashSet<>();

  /** Finds the main table's columns of amounts. One of its rows may hold the capacities. */
  public NeedsReader(Book book, SupplySheets supplies, @Nullable Row capacities) {
    this.book = book;
    this.supplies = supplies;
    given = givenCapacities(book);
    amountColumns.put(book.main(), adoptAmounts(book.main(), capacities));
  }

  /** Whether all the rows need the same. */
  public boolean isAlike(Table table, List<Row> rows) {
    return Stream.concat(WorkColumns.NEEDS.stream(), amountsOf(table).stream())
        .allMatch(
            column ->
                rows.stream().map(row -> table.cell(row, column).text()).distinct().count() == 1);
  }

  /** Reads the row's lists and its columns of amounts. */
  public void read(Entry owner, Choice choice) {
    owner.read(choice.table(), List.of(choice.row()), amountsOf(choice.table()));
    amountsOf(choice.table()).stream()
        .filter(column -> column.field().startsWith(DEMANDS))
        .forEach(
            column -> mostNeeded.putIfAbsent(column.field().substring(DEMANDS.length() + 1), 0.0));
    WorkColumns.NEEDS.forEach(column -> readList(owner, choice, column));
  }

  /** Reads an alternative's or a mode's id, cost and lists: see {@link WorkColumns#ofChoice}. */
  public void readChoice(Entry owner, Choice choice, List<Column> columns) {
    for (Column column : columns) {
      if (WorkColumns.NEEDS.stream().anyMatch(list -> list.field().equals(column.field()))) {
        readList(owner, choice, column);
      } else if (choice.table().has(column)) {
        owner.set(column, choice.value(column, owner.at()));
      }
    }
  }

  /** Settles the capacities, once all work is read. */
  public void finish() {
    supplies
        .resources()
        .forEach(
            (id, resource) -> {
              Double capacity = given.remove(id);
              resource.put(CAPACITY, capacity);
              unlisted.removeIf(name -> capacity != null && name.equals(id));
              if (!mostNeeded.containsKey(id) && !book.main().is(Dialect.Trait.EXPORT)) {
                book.warn(
                    "No work needs the resource %s, so it limits nothing. Name it in a column 'demands'."
                        .formatted(UserText.quoted(id)));
              }
            });
    if (!given.isEmpty()) {
      throw new UnreadableFileException(
          "The query parameter 'capacity' names %s, but no column does."
              .formatted(UserText.quoted(given.keySet().iterator().next())));
    }
    List<String> assumed = new ArrayList<>();
    for (String id : unlisted) {
      double capacity = Math.max(1, mostNeeded.getOrDefault(id, 1.0));
      Objects.requireNonNull(supplies.resources().get(id)).put(CAPACITY, capacity);
      assumed.add(Decimals.text(capacity) + " of " + UserText.quoted(id));
    }
    if (!assumed.isEmpty()) {
      book.warn(
          "These resources have no capacity, so it is assumed: %s. Give it in a sheet Resources, or by the query parameter capacity."
              .formatted(UserText.shortened(String.join(", ", assumed), 1_000)));
    }
  }

  private void readList(Entry owner, Choice choice, Column column) {
    Cell cell = choice.cell(column, owner.at().at(column.field()));
    boolean isDemand = column.field().equals(DEMANDS);
    String topic = isDemand ? "resource" : "material";
    if (cell.isBlank()
        || !(choice.table().value(cell, choice.row(), column, owner.at().at(column.field()))
            instanceof String text)) {
      return;
    }
    owner.set(column, null);
    for (AmountList.Amount item :
        AmountList.of(text, name -> book.spellings().knows(topic, name))) {
      String id = book.spellings().of(topic, item.name());
      if (isDemand
          && (supplies.isNoWorker(id)
              || (!item.unit().isEmpty() && !supplies.resources().containsKey(id)))) {
        choice
            .table()
            .warn(
                "no worker " + id,
                choice.row(),
                UserText.quoted(id)
                    + " is a material or a cost, and is left out. So no work waits for it.");
        continue;
      }
      String field = column.field() + "." + id;
      double amount = item.amount() + (owner.get(field) instanceof Double earlier ? earlier : 0);
      book.spend(1);
      owner.put(field, amount);
      if (isDemand) {
        mostNeeded.merge(id, amount, Math::max);
        if (!supplies.resources().containsKey(id)) {
          unlisted.add(id);
        }
        supplies.resource(id, choice.table(), choice.row());
      }
    }
  }

  private List<Column> amountsOf(Table table) {
    return amountColumns.computeIfAbsent(table, first -> adoptAmounts(table, null));
  }

  /** A column is a resource if it is headed as a demand, or by a resource that has a capacity. */
  private List<Column> adoptAmounts(Table table, @Nullable Row capacities) {
    List<Column> columns = new ArrayList<>();
    Map<String, Column> demands = new LinkedHashMap<>();
    for (Heading heading : table.otherHeadings()) {
      Matcher keyed = KEYED.matcher(heading.meaning());
      boolean isResource =
          given.containsKey(heading.text())
              || book.spellings().knows("resource", heading.text())
              || (capacities != null
                  && CellReader.plainNumber(capacities.cell(heading.index()).text()) != null);
      if (heading.text().isEmpty() || (!keyed.matches() && !isResource)) {
        continue;
      }
      String field = keyed.matches() ? keyed.group(1).toLowerCase(Locale.ROOT) : DEMANDS;
      boolean ofResource = field.equals(DEMANDS) || field.equals(CAPACITY);
      String id =
          book.spellings()
              .of(
                  ofResource ? "resource" : "material",
                  keyed.matches() ? keyed.group(2) : heading.text());
      Column column = Column.of(field + "." + id, Kind.NUMBER);
      table.adopt(heading, column);
      if (field.equals(CAPACITY)) {
        supplies
            .resource(id, table, table.rows().get(0))
            .read(table, table.rows(), List.of(column.filling(CAPACITY)));
      } else {
        columns.add(column);
      }
      if (field.equals(DEMANDS)) {
        demands.put(id, column);
      }
    }
    demands.forEach((id, column) -> addResource(table, id, column, capacities));
    return columns;
  }

  private void addResource(Table table, String id, Column column, @Nullable Row capacities) {
    if (supplies.resources().containsKey(id) || table.rows().isEmpty()) {
      return;
    }
    Row source = capacities == null ? table.rows().get(0) : capacities;
    Entry resource = supplies.resource(id, table, source);
    if (capacities != null && table.isFilled(capacities, column)) {
      resource.read(List.of(column.filling(CAPACITY)));
    } else if (!given.containsKey(id)) {
      table.fault(resource.at().at(CAPACITY), source, column, "Needs a capacity: " + HOW);
    }
  }

  /**
   * Says how to make a resource of each other column of the main table that holds small numbers.
   */
  public void suggestResources() {
    Table table = book.main();
    for (Heading heading : table.otherHeadings()) {
      if (table.rows().stream()
          .anyMatch(row -> CellReader.plainNumber(row.cell(heading.index()).text()) != null)) {
        table.warn(
            "capacity of " + heading.text(),
            table.rows().get(0),
            "If %s is a resource, give it a capacity: %s".formatted(heading.label(), HOW));
      }
    }
  }

  /** From {@code capacity=crew:4,crane:1}, by the resource's name in any letter case. */
  private static Map<String, Double> givenCapacities(Book book) {
    Map<String, Double> capacities = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String list : book.parameter(CAPACITY)) {
      for (String pair : list.split(",", -1)) {
        int colon = pair.lastIndexOf(':');
        Double capacity = DecimalMark.POINT.read(pair.substring(colon + 1).strip());
        if (colon < 1 || capacity == null) {
          throw new UnreadableFileException(
              "The query parameter 'capacity' must be like crew:4,crane:1, not %s."
                  .formatted(UserText.quoted(list)));
        }
        capacities.put(pair.substring(0, colon).strip(), capacity);
      }
    }
    return capacities;
  }
}
