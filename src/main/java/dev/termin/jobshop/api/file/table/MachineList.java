package dev.termin.jobshop.api.file.table;

import dev.termin.files.UserText;
import dev.termin.files.table.Row;
import dev.termin.planning.file.AmountList;
import dev.termin.planning.file.WorkColumns;
import dev.termin.web.error.Hints;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.IdLists;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.SheetLayout;
import dev.termin.web.table.layout.Words;
import dev.termin.web.table.value.Spellings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The shop's machines: those of their own sheet, and then those that operations name. */
final class MachineList {
  private static final String TOPIC = "machine";
  static final Column ID = ShopColumns.MACHINE.alsoHeaded("name, id").filling("id");
  private static final Column EFFICIENCY =
      Column.of("efficiency", Kind.NUMBER, "time efficiency, speed factor");

  private static final Column CAPACITY =
      Column.of("capacity", Kind.WHOLE, "units, count, number of machines, quantity, qty");

  /** For a table that stands alone. Each lists machines with their values: {@code bench: 2}. */
  static final List<Column> IN_MAIN_TABLE =
      Stream.of(CAPACITY, EFFICIENCY)
          .map(column -> column.headed("machines." + column.name()).holding(Kind.TEXT))
          .toList();

  static final List<Column> COLUMNS =
      List.of(
          ID,
          WorkColumns.CALENDAR,
          CAPACITY,
          EFFICIENCY,
          Column.of("initialFamily", Kind.TEXT, "current family, set up for").naming("family"),
          Column.of("defaultSetup", Kind.DURATION, "default setup time, default changeover"),
          Column.of("setupRate", Kind.NUMBER));

  static final SheetLayout LAYOUT =
      SheetLayout.of(
              "Machines, Machine list, machine, work centers, work centres, workstations, equipment",
              SheetLayout.Form.LIST,
              Column.joined(COLUMNS, List.of(WorkColumns.REMARK)))
          .needing(ID);

  /** What people put between machines, but also into a machine's name. */
  private static final Pattern DOUBTFUL = Pattern.compile("(?i) *(?:[,;/\\n]| or ) *");

  private static final Pattern NONE = Pattern.compile("(?i)[-–—]|none");

  private final Book book;
  private final boolean hasBracketedLists;
  private final Entry request;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, String> byLetters = new HashMap<>();
  private final Map<String, Set<String>> families = new HashMap<>();
  private final Map<String, List<String>> lists = new HashMap<>();
  private final Set<String> listed = new HashSet<>();

  /** The keys of the names that some cell has alone. */
  private final Set<String> alone = new HashSet<>();

  MachineList(Book book, Entry request) {
    this.book = book;
    this.request = request;
    book.declare(LAYOUT, ID);
    book.eachRow(LAYOUT, this::readRow);
    Table main = book.main();
    hasBracketedLists =
        main.rows().stream()
            .map(row -> main.rawText(row, ShopColumns.MACHINE))
            .anyMatch(text -> !text.contains("|") && IdLists.unbracketed(text).contains("|"));
    main.rows().stream()
        .flatMap(row -> Stream.of(main.rawText(row, ShopColumns.MACHINE).split("\\|", -1)))
        .distinct()
        .filter(name -> !DOUBTFUL.matcher(name).find())
        .forEach(name -> alone.add(Spellings.key(name)));
    main.rows().forEach(row -> namesIn(main, row, ShopColumns.MACHINE));
    for (Column column : IN_MAIN_TABLE) {
      for (Row row : main.has(column) ? main.rows() : List.<Row>of()) {
        for (AmountList.Amount value : AmountList.of(main.rawText(row, column), name -> false)) {
          Optional.ofNullable(entries.get(add(main, row, column, value.name())))
              .ifPresent(machine -> machine.put(column.field(), value.amount()));
        }
      }
    }
  }

  /** By their ids, in the request's order. */
  Map<String, Entry> entries() {
    return entries;
  }

  /** The machines that the cell offers. An empty name stands for no machine. */
  List<String> namesIn(Table table, Row row, Column column) {
    return lists.computeIfAbsent(
        table.rawText(row, column),
        text -> {
          boolean isOne = listed.contains(Spellings.key(text));
          return (isOne
                  ? Stream.of(text)
                  : Stream.of(barred(text).split("\\|", -1))
                      .map(String::strip)
                      .flatMap(part -> choices(table, row, part)))
              .map(name -> add(table, row, column, name))
              .toList();
        });
  }

  /** Notes that the machine may run work of the family. */
  void runs(String machine, String family) {
    families.computeIfAbsent(machine, first -> new HashSet<>()).add(family);
  }

  /** The families of its work, and the one that it begins with. */
  Set<String> familiesOn(String machine) {
    return families.getOrDefault(machine, Set.of());
  }

  /** Brackets make a list only where the column has one of several machines in them. */
  private String barred(String text) {
    return hasBracketedLists ? IdLists.unbracketed(text) : text;
  }

  private void readRow(Table table, Row row) {
    Entry machine = request.add("machines", table, row).read(COLUMNS);
    String id = table.text(row, ID);
    entries.put(id, machine);
    listed.add(Spellings.key(id));
    alone.add(Spellings.key(id));
    if (machine.get("initialFamily") instanceof String family) {
      runs(id, family);
    }
    if (machine.get(EFFICIENCY.field()) instanceof Double factor
        && factor > 10
        && !book.main().is(Dialect.Trait.EXPORT)) {
      machine.put(EFFICIENCY.field(), factor / 100);
      table.warn("efficiency", row, "An efficiency above 10 is read as a percentage.");
    }
  }

  /** "M1, M2" is a choice, and "Mill, 5-axis" is a name. The other cells tell which. */
  private Stream<String> choices(Table table, Row row, String text) {
    List<String> parts = DOUBTFUL.splitAsStream(text).filter(part -> !part.isEmpty()).toList();
    if (parts.size() < 2 || listed.contains(Spellings.key(text))) {
      return Stream.of(text);
    }
    long known = parts.stream().filter(part -> alone.contains(Spellings.key(part))).count();
    boolean alike =
        parts.stream()
                .map(part -> Spellings.key(part).replaceAll("\\d+| \\p{L}$", ""))
                .distinct()
                .count()
            == 1;
    boolean isList =
        known == parts.size()
            || alike
            || (known > 0 && parts.stream().allMatch(part -> Character.isLetter(part.charAt(0))));
    table.warn(
        "machines " + isList,
        row,
        isList
            ? UserText.quoted(text)
                + " is read as a choice of machines, and other such cells alike. If it is one machine, list it in a sheet Machines."
            : UserText.quoted(text)
                + " is read as the name of one machine. For a choice of machines, put | between them.");
    return isList ? parts.stream() : Stream.of(text);
  }

  private String add(Table table, Row row, Column column, String name) {
    if (name.isEmpty() || (NONE.matcher(name).matches() && !listed.contains(Spellings.key(name)))) {
      return "";
    }
    String id = book.spellings().of(TOPIC, name);
    if (!entries.containsKey(id)) {
      String twin = byLetters.putIfAbsent(Words.key(id).replaceAll("(?<!\\d)0+(?=\\d)", ""), id);
      if (!listed.isEmpty()) {
        table.warn(
            "machine " + id,
            row,
            "%s is not in the sheet of machines, and is taken to be one more.%s"
                .formatted(
                    UserText.quoted(id),
                    entries.size() > 200
                        ? ""
                        : Hints.nearest(id, entries.keySet())
                            .map(near -> " Did you mean " + UserText.quoted(near) + "?")
                            .orElse("")));
      } else if (twin != null) {
        table.warn(
            "machine " + id,
            row,
            "%s and %s are taken to be two machines. If they are one, spell them alike."
                .formatted(UserText.quoted(id), UserText.quoted(twin)));
      }
      entries.put(id, request.add("machines", table, row).set(column.filling("id"), id));
    }
    return id;
  }
}
