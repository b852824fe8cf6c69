package dev.termin.project.api.file.table;

import dev.termin.files.table.Row;
import dev.termin.planning.file.AbsenceSheets;
import dev.termin.planning.file.CalendarSheets;
import dev.termin.planning.file.NeedsReader;
import dev.termin.planning.file.Owners;
import dev.termin.planning.file.PlanningSheets;
import dev.termin.planning.file.SettingsSheet;
import dev.termin.planning.file.SupplySheets;
import dev.termin.project.api.ProjectProblem;
import dev.termin.project.api.file.mspdi.MspdiImport;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.SampleWorkbook;
import dev.termin.web.table.Table;
import dev.termin.web.table.TableLayout;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.SheetLayout;
import dev.termin.web.table.layout.Words;
import dev.termin.web.table.value.CellReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.annotation.Import;
import org.springframework.stereotype.Component;

/** A project as a table with a row for each task, and the sheets that go with it. */
@Component
class ProjectTable implements TableLayout {
  private static final List<SheetLayout> SHEETS =
      Stream.concat(
              Stream.of(ProjectColumns.MODES, ProjectColumns.LINKS),
              PlanningSheets.LAYOUTS.stream())
          .toList();

  @Override
  public String problem() {
    return ProjectProblem.NAME;
  }

  @Override
  public SheetLayout main() {
    return ProjectColumns.TASKS;
  }

  @Override
  public List<SheetLayout> furtherSheets() {
    return SHEETS;
  }

  @Override
  public Optional<Import> otherFormat() {
    return Optional.of(new MspdiImport());
  }

  @Override
  public boolean hasFiveDayWeeks() {
    return true;
  }

  @Override
  public Map<String, String> parameters() {
    return NeedsReader.PARAMETERS;
  }

  @Override
  public String template() {
    return """
        task,duration,predecessors,release,crew,crane
        capacity,,,,4,1
        dig,3,,0,2,
        pour,1.5,dig,,3,1
        pipes,2,dig,,2,
        frame,4,pour,6,2,1
        roof,2.5,frame|pipes,,3,1
        """;
  }

  @Override
  public String workbookTemplate() {
    return SampleWorkbook.textOf("projects");
  }

  @Override
  public void fill(Book book, Entry request) {
    Table table = book.main();
    Row capacities =
        table.rows().stream().filter(row -> isCapacityRow(table, row)).findFirst().orElse(null);
    // A column "Resources" that holds numbers is the demand for one resource.
    if (table.rows().stream()
        .anyMatch(
            row -> CellReader.plainNumber(table.text(row, ProjectColumns.RESOURCES)) != null)) {
      table.ignore(ProjectColumns.RESOURCES);
    }
    CalendarSheets.prepare(book);
    SettingsSheet.read(book, request);
    SupplySheets supplies = new SupplySheets(book, request);
    NeedsReader needs = new NeedsReader(book, supplies, capacities);
    needs.suggestResources();
    Outline outline =
        new Outline(table, table.rows().stream().filter(row -> !row.equals(capacities)).toList());
    TaskLinks links = new TaskLinks(book, outline);
    new TaskReader(book, outline, needs).read(request);
    links.addTo(request);
    needs.finish();
    Owners owners = new Owners(book, Map.of(), supplies.resources());
    AbsenceSheets.read(owners);
    new CalendarSheets(owners, request).applyToProject();
  }

  private static boolean isCapacityRow(Table table, Row row) {
    return !table.isFilled(row, Column.DURATION)
        && !table.is(Dialect.Trait.EXPORT)
        && Words.key(table.text(row, ProjectColumns.TASK)).matches("capacity|capacities");
  }
}
