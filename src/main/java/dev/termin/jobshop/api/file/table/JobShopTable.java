package dev.termin.jobshop.api.file.table;

import dev.termin.jobshop.api.JobShopProblem;
import dev.termin.planning.file.AbsenceSheets;
import dev.termin.planning.file.CalendarSheets;
import dev.termin.planning.file.NeedsReader;
import dev.termin.planning.file.Owners;
import dev.termin.planning.file.PlanningSheets;
import dev.termin.planning.file.SettingsSheet;
import dev.termin.planning.file.SupplySheets;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.SampleWorkbook;
import dev.termin.web.table.TableLayout;
import dev.termin.web.table.layout.SheetLayout;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** A job shop as a table with a row for each operation, and the sheets that go with it. */
@Component
class JobShopTable implements TableLayout {
  private static final List<SheetLayout> SHEETS =
      Stream.concat(
              Stream.of(
                  ShopLayouts.ORDERS,
                  ShopLayouts.ALTERNATIVES,
                  MachineList.LAYOUT,
                  SetupSheets.LAYOUT,
                  ShopLinks.LINKS,
                  ShopLinks.SEQUENCES),
              PlanningSheets.LAYOUTS.stream())
          .toList();

  @Override
  public String problem() {
    return JobShopProblem.NAME;
  }

  @Override
  public SheetLayout main() {
    return ShopLayouts.OPERATIONS;
  }

  @Override
  public List<SheetLayout> furtherSheets() {
    return SHEETS;
  }

  @Override
  public Map<String, String> parameters() {
    return NeedsReader.PARAMETERS;
  }

  @Override
  public String template() {
    return """
        order,operation,machine,duration,release,due,earliness.rate,tardiness.rate
        Frame,10,saw,1.5,0,8,1,4
        Frame,20,mill,3,,,,
        Frame,30,paint,2,,,,
        Shaft,10,saw,2,1,7,,2
        Shaft,20,lathe 1|lathe 2,4,,,,
        Cover,10,mill,2.5,0,5,,1
        Cover,20,paint,1,,,,
        """;
  }

  @Override
  public String workbookTemplate() {
    return SampleWorkbook.textOf("job-shop");
  }

  @Override
  public void fill(Book book, Entry request) {
    CalendarSheets.prepare(book);
    SettingsSheet.read(book, request);
    SupplySheets supplies = new SupplySheets(book, request);
    NeedsReader needs = new NeedsReader(book, supplies, null);
    MachineList machines = new MachineList(book, request);
    OperationIndex operations = new OrderReader(book, machines, needs).read(request);
    needs.finish();
    Owners owners = new Owners(book, machines.entries(), supplies.resources());
    new CalendarSheets(owners, request).applyToShop();
    AbsenceSheets.read(owners);
    new SetupSheets(owners, machines).read();
    ShopLinks.read(owners, operations, request);
  }
}
