package dev.termin.jobshop.api.file.table;

import dev.termin.files.UserText;
import dev.termin.files.table.Cell;
import dev.termin.files.table.Row;
import dev.termin.planning.file.Owners;
import dev.termin.planning.file.WorkColumns;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.IdLists;
import dev.termin.web.table.Table;
import dev.termin.web.table.heading.Heading;
import dev.termin.web.table.heading.HeadingParts;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.SheetLayout;
import dev.termin.web.table.value.CellReader;
import dev.termin.web.table.value.Length;
import dev.termin.web.table.value.Spot;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the machines' setups: from a list, or from matrices whose rows are the families before. */
final class SetupSheets {
  static final Column FROM =
      Column.of("from", Kind.TEXT, "from family, before, previous, previous family, from product")
          .naming("family");
  static final Column TO =
      Column.of("to", Kind.TEXT, "to family, after, next, next family, to product")
          .naming("family");
  static final Column DURATION =
      Column.of("duration", Kind.DURATION, "setup time, setup, changeover time, changeover, time");

  static final SheetLayout LAYOUT =
      SheetLayout.of(
              "Setups, setup, changeover",
              SheetLayout.Form.LIST_OR_MATRIX,
              List.of(Owners.MACHINE, FROM, TO, DURATION, Column.UNIT, WorkColumns.REMARK))
          .needing(FROM)
          .needing(TO)
          .needing(DURATION);

  private static final Pointer MACHINES = Pointer.to("machines");
  private static final Pattern TURNED = Pattern.compile("(?is)\\W*to\\b.*\\bfrom\\b.*");

  private final Owners owners;
  private final MachineList machines;

  SetupSheets(Owners owners, MachineList machines) {
    this.owners = owners;
    this.machines = machines;
  }

  void read() {
    for (Table table : owners.book().tables(LAYOUT)) {
      if (!table.rows().isEmpty()
          && owners.machines().keySet().stream().allMatch(id -> machines.familiesOn(id).isEmpty())
          && !owners.book().main().is(Dialect.Trait.EXPORT)) {
        table.warn(
            "no families",
            table.rows().get(0),
            "No operation has a 'family', so the plan has no time for these setups.");
      }
      if (table.has(FROM)) {
        readList(table);
      } else {
        readMatrices(table);
      }
    }
  }

  private void readList(Table table) {
    List<Owners.Owner> ofSheet = namedBy(table.name());
    for (Row row : table.rows()) {
      List<Owners.Owner> named =
          Owners.isGeneral(table, row) ? ofSheet : owners.namedIn(table, row);
      for (Owners.Owner machine :
          Owners.isGeneral(table, row) && named.isEmpty()
              ? running(table, row, table.text(row, FROM), table.text(row, TO))
              : named) {
        machine.entry().add("setups", table, row).read(List.of(FROM, TO, DURATION));
      }
    }
  }

  /**
   * A matrix's machine is named in its rows, in its corner, in a title above it, or by the sheet.
   */
  private void readMatrices(Table table) {
    List<Owners.Owner> named = namedBy(table.name());
    ChronoUnit unit = HeadingParts.of(table.name()).unit();
    Row header = null;
    int labels = 0;
    for (Row row : table.rows()) {
      List<Integer> filled =
          IntStream.range(0, row.cells().size())
              .filter(
                  i ->
                      !row.cell(i).isBlank()
                          && !(row.cell(i).merged()
                              && i > 0
                              && row.cell(i - 1).text().equals(row.cell(i).text())))
              .boxed()
              .toList();
      String first = row.cell(filled.get(0)).text();
      boolean isTitle = filled.size() == 1 && (header == null || !isFamily(first));
      boolean isHeader =
          !isTitle
              && (header == null
                  || filled.stream()
                          .skip(labels)
                          .filter(i -> !isTime(row.cell(i)) && isFamily(row.cell(i).text()))
                          .count()
                      >= 2);
      if (isTitle || isHeader) {
        String corner = isTitle || !isFamily(first) ? first : "";
        named = namedBy(corner).isEmpty() ? named : namedBy(corner);
        unit = HeadingParts.of(corner).unit() == null ? unit : HeadingParts.of(corner).unit();
        header = isTitle ? null : row;
        labels = isTitle ? 0 : labelsOf(row, filled);
      } else if (header != null) {
        readMatrixRow(table, header, labels, row, named, unit);
      }
    }
  }

  /** How many columns stand before the families. */
  private int labelsOf(Row header, List<Integer> filled) {
    int first = filled.get(0);
    boolean namesMachines =
        LAYOUT.column(header.cell(first).text()).filter(Owners.MACHINE::equals).isPresent()
            && !isFamily(header.cell(first + 1).text());
    return namesMachines
        ? first + 2
        : first > 0 && isFamily(header.cell(first).text()) ? first : first + 1;
  }

  private void readMatrixRow(
      Table table,
      Row header,
      int labels,
      Row row,
      List<Owners.Owner> named,
      @Nullable ChronoUnit unit) {
    String own = labels > 1 ? row.cell(labels - 2).text() : "";
    boolean hasOwn = labels > 1 && !header.cell(labels - 2).isBlank() && !own.isEmpty();
    List<Owners.Owner> whose = hasOwn ? namedBy(own) : named;
    if (hasOwn && whose.isEmpty()) {
      table.warn(
          "setups of " + own,
          row,
          "Is ignored for %s, which is no machine of the plan.".formatted(UserText.quoted(own)));
      return;
    }
    boolean turned = TURNED.matcher(header.cell(labels - 1).text()).matches();
    for (int column = labels; column < row.cells().size(); column++) {
      Heading heading = new Heading(column, header.cell(column).text(), unit);
      Object duration =
          row.cell(column).text().equalsIgnoreCase("x")
                  && heading.text().equals(row.cell(labels - 1).text())
              ? null
              : table.value(row.cell(column), row, DURATION, heading, MACHINES);
      Object down =
          table.value(row.cell(labels - 1), row, FROM, new Heading(labels - 1, "", null), MACHINES);
      Object across = table.value(header.cell(column), header, TO, heading, MACHINES);
      if (duration != null && down instanceof String first && across instanceof String second) {
        for (Owners.Owner machine : whose.isEmpty() ? running(table, row, first, second) : whose) {
          machine
              .entry()
              .add("setups", table, row)
              .put("from", turned ? second : first)
              .put("to", turned ? first : second)
              .put("duration", duration)
              .foundUnder(heading);
        }
      } else if (duration != null) {
        table.warn(
            "unnamed " + table.name(),
            row,
            "The setup in column %s is ignored, since its row or its column names no family."
                .formatted(heading.letters()));
      }
    }
  }

  /** For a setup that names no machine. */
  private List<Owners.Owner> running(Table table, Row row, String from, String to) {
    table.warn(
        "all machines " + table.name(),
        row,
        "Names no machine of the plan. Each such setup is for all machines that run both families.");
    return owners.allMachines().stream()
        .filter(it -> machines.familiesOn(it.id()).containsAll(List.of(from, to)))
        .toList();
  }

  /** The machines in a text such as "paint", "Setups paint (min)" or "Machine: paint". */
  private List<Owners.Owner> namedBy(String text) {
    String rest =
        HeadingParts.of(text)
            .stem()
            .replaceFirst(
                "(?i)^((set-?ups?|changeovers?|times?|matrix|machine|for|of|on)\\b[ :_()-]*)+", "")
            .replaceFirst("\\)$", "");
    return Stream.of(text, rest)
        .map(
            it ->
                IdLists.split(it, name -> owners.find(name, true).isPresent()).stream()
                    .flatMap(name -> owners.find(name, true).stream())
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private boolean isFamily(String name) {
    return owners.book().spellings().knows("family", name);
  }

  private static boolean isTime(Cell cell) {
    return Spot.isNothing(cell)
        || CellReader.plainNumber(cell.text()) != null
        || Length.of(cell.text()) != null;
  }
}
