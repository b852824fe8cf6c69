package dev.termin.web.table;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import dev.termin.web.error.Hints;
import dev.termin.web.table.heading.ColumnChoices;
import dev.termin.web.table.heading.Header;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.SheetLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which sheet of a file is the main table, and what the others are. */
final class SheetRoles {
  /** The sheets of an export that only report, each with a heading that shows it, or with none. */
  private static final Map<String, String> REPORTS =
      Map.of(
          "Summary",
          "",
          "Warnings",
          "",
          "Pieces",
          "",
          "Waits",
          "",
          "Frontier",
          "",
          "Delays",
          "",
          "Bottlenecks",
          "",
          "Machines",
          "busyTime",
          "Resources",
          "end",
          "Materials",
          "time");

  /** A sheet under the header that fits it best. */
  record Role(Grid grid, Header header) {}

  private final TableLayout layout;
  private final ColumnChoices choices;
  private final Role main;
  private final List<Role> further = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** Why no one sheet is the main table. */
  private @Nullable String dispute;

  /** Throws if there is no table at all, or no sheet of the name that was asked for. */
  SheetRoles(List<Grid> grids, TableLayout layout, ColumnChoices choices, @Nullable String asked) {
    this.layout = layout;
    this.choices = choices;
    main =
        asked == null || grids.get(0).sheet().isEmpty()
            ? onlyTable(grids)
            : asMain(named(asked, grids)).orElseThrow(SheetRoles::empty);
    for (Grid grid : grids) {
      if (!grid.sheet().equals(main.grid.sheet()) && !grid.rows().isEmpty() && !isReport(grid)) {
        place(grid, asked != null);
      }
    }
  }

  /** The main table, and then the further sheets that can be read. */
  List<Role> all() {
    return Stream.concat(Stream.of(main), further.stream()).toList();
  }

  /** Why the main table cannot be read. */
  Optional<String> complaint() {
    return Optional.ofNullable(dispute).or(main.header::complaint);
  }

  /** What is ignored. */
  List<String> notes() {
    return notes;
  }

  private Role onlyTable(List<Grid> grids) {
    List<Role> visible =
        grids.stream()
            .filter(grid -> !grid.hidden())
            .flatMap(grid -> asMain(grid).stream())
            .toList();
    List<Role> tables = visible.stream().filter(role -> role.header.isComplete()).toList();
    tables = preferring(tables, role -> role.header.dialect().has(Dialect.Trait.EXPORT));
    tables = preferring(tables, role -> kindNamed(role.grid).isEmpty());
    tables = preferring(tables, role -> layout.main().isNamed(role.grid.sheet()));
    if (tables.size() > 1) {
      List<String> names =
          tables.stream().limit(20).map(it -> UserText.quoted(it.grid.sheet())).toList();
      dispute =
          "The sheets %s each hold a table. Name one by the query parameter sheet."
              .formatted(String.join(", ", names));
    }
    return (tables.isEmpty()
            ? preferring(visible, role -> layout.main().isNamed(role.grid.sheet()))
            : tables)
        .stream()
            .max(Comparator.comparingInt(role -> role.header.score()))
            .orElseThrow(SheetRoles::empty);
  }

  private Optional<Role> asMain(Grid grid) {
    return Header.find(grid.sheet(), grid.rows(), layout.main(), choices)
        .map(header -> new Role(grid, header));
  }

  private Optional<SheetLayout> kindNamed(Grid grid) {
    // "Calendar" may hold the shifts or the holidays.
    return layout.furtherSheets().stream()
        .filter(kind -> kind.isNamed(grid.sheet()))
        .max(
            Comparator.comparingInt(
                kind -> Header.score(grid.sheet(), grid.rows(), kind, choices)));
  }

  private void place(Grid grid, boolean mainWasNamed) {
    String ignored = "Sheet " + UserText.quoted(grid.sheet()) + " is ignored.";
    SheetLayout kind = kindNamed(grid).orElse(null);
    if (grid.hidden()) {
      notes.add(ignored + " It is hidden.");
    } else if (kind == null) {
      if (!mainWasNamed) {
        List<String> known = layout.furtherSheets().stream().map(SheetLayout::name).toList();
        notes.add(
            ignored
                + Hints.nearest(grid.sheet(), known)
                    .map(name -> " Did you mean '" + name + "'?")
                    .orElse(""));
      }
    } else {
      Header header = headerOf(grid, kind);
      if (kind.form() == SheetLayout.Form.PAIRS
          || (kind.form() == SheetLayout.Form.LIST_OR_MATRIX && !header.isComplete())) {
        further.add(new Role(grid, Header.none(grid.sheet(), kind)));
      } else {
        header
            .complaint()
            .ifPresentOrElse(
                why -> notes.add(ignored + " So nothing in it holds for the plan. " + why),
                () -> further.add(new Role(grid, header)));
      }
    }
  }

  private Header headerOf(Grid grid, SheetLayout kind) {
    return Header.find(grid.sheet(), grid.rows(), kind, choices.besides(main.header.row()))
        .orElseThrow();
  }

  private boolean isReport(Grid grid) {
    String heading = grid.sheet().startsWith(TableFile.DISPATCH) ? "" : REPORTS.get(grid.sheet());
    return heading != null
        && main.header.dialect().has(Dialect.Trait.EXPORT)
        && (heading.isEmpty()
            || grid.rows().get(0).cells().stream().anyMatch(cell -> cell.text().equals(heading)));
  }

  private static List<Role> preferring(List<Role> roles, Predicate<Role> better) {
    List<Role> chosen = roles.stream().filter(better).toList();
    return chosen.isEmpty() ? roles : chosen;
  }

  private static UnreadableFileException empty() {
    return new UnreadableFileException("The table is empty.");
  }

  private static Grid named(String name, List<Grid> grids) {
    return grids.stream()
        .filter(grid -> grid.sheet().strip().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new UnreadableFileException(
                    "The workbook has no sheet %s. %s"
                        .formatted(
                            UserText.quoted(name),
                            Hints.forUnknown(name, grids.stream().map(Grid::sheet).toList()))));
  }
}
