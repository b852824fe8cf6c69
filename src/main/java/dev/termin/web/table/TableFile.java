package dev.termin.web.table;

import dev.termin.files.DecodedText;
import dev.termin.files.FileTooLargeException;
import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import dev.termin.files.table.CsvText;
import dev.termin.files.table.Row;
import dev.termin.files.table.Sheet;
import dev.termin.files.table.TableSize;
import dev.termin.files.table.XlsxPackage;
import dev.termin.files.table.XlsxSheets;
import dev.termin.web.error.Faults;
import dev.termin.web.table.heading.ColumnChoices;
import dev.termin.web.table.heading.Header;
import dev.termin.web.table.heading.TableShape;
import dev.termin.web.table.value.Notes;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A posted CSV or XLSX file, measured but not yet read. For one thread. */
public final class TableFile {
  /** Its names in {@code ?format=}. The content tells which of the two it is. */
  private static final List<String> FORMATS = List.of("csv", "xlsx");

  /** What the names of an export's dispatch lists begin with. */
  public static final String DISPATCH = "Dispatch";

  private static final int HEAD_BYTES = 16 << 10;
  private static final int MAX_SHEETS = 250;

  private final byte[] bytes;
  private final TableLayout layout;
  private final TableLayout.@Nullable Import other;
  private final TableParameters parameters;
  private final ColumnChoices choices;
  private final TableSize size;
  private final Notes notes = new Notes();

  /** Throws if the file is a workbook that unpacks to more bytes than the limit. */
  public TableFile(
      byte[] bytes, TableLayout layout, Map<String, List<String>> parameters, long limit) {
    this.bytes = bytes;
    this.layout = layout;
    this.parameters = new TableParameters(parameters);
    List<String> asked = parameters.getOrDefault("format", List.of());
    other =
        layout
            .otherFormat()
            .filter(
                format ->
                    format.recognises(bytes)
                        || asked.stream().anyMatch(format.name()::equalsIgnoreCase))
            .orElse(null);
    choices =
        ColumnChoices.of(
            this.parameters.take(TableParameters.COLUMN),
            Stream.concat(Stream.of(layout.main()), layout.furtherSheets().stream()).toList());
    size =
        XlsxPackage.isWorkbook(bytes)
            ? XlsxPackage.measure(bytes, limit)
            : other != null ? TableSize.ofXml(bytes) : TableSize.ofText(bytes);
  }

  /** The names in {@code ?format=} of the files that stand for the layout's tables. */
  public static List<String> formatsOf(TableLayout layout) {
    return Stream.concat(
            FORMATS.stream(), layout.otherFormat().map(TableLayout.Import::name).stream())
        .toList();
  }

  /**
   * Whether the bytes are such a file: a workbook, or text with known headings or a table's shape.
   */
  public static boolean recognises(byte[] bytes, TableLayout layout) {
    if (XlsxPackage.isWorkbook(bytes)
        || layout.otherFormat().filter(format -> format.recognises(bytes)).isPresent()) {
      return true;
    }
    byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES));
    String text = DecodedText.of(head, null).text();
    List<Row> rows = CsvText.head(text, delimiter(text, layout, ColumnChoices.NONE));
    return score(rows, layout, ColumnChoices.NONE) >= 2 || TableShape.header(rows).isPresent();
  }

  public TableSize size() {
    return size;
  }

  /**
   * The request as JSON, without the values that are faulty. From now on, the faults name the row
   * of whatever later checks find.
   *
   * @param declared the charset of the content type
   * @param onGrowth is told when it stands for more than its size let expect, and may throw
   */
  public byte[] toJson(@Nullable Charset declared, Faults faults, Consumer<TableSize> onGrowth) {
    SheetRoles roles = rolesOf(grids(declared));
    roles
        .complaint()
        .ifPresent(
            why -> {
              throw new UnreadableFileException(why);
            });
    roles.notes().forEach(notes::add);
    choices
        .unmatched(roles.all().stream().map(SheetRoles.Role::header).toList())
        .forEach(
            heading ->
                notes.add(
                    "The query parameter 'column' names "
                        + UserText.quoted(heading)
                        + ", but no table has that heading."));
    Entry request = fill(pagesOf(roles, faults), faults, onGrowth);
    faults.rewordNewsBy(request::located);
    return JsonMapper.shared().writeValueAsBytes(request.json());
  }

  /** The file's sheets and columns, also where they make no request. */
  public TableColumns columns(@Nullable Charset declared, Consumer<TableSize> onGrowth) {
    List<Grid> grids = grids(declared);
    SheetRoles roles = rolesOf(grids);
    List<Page> pages = pagesOf(roles, new Faults());
    String refusal = roles.complaint().orElse(null);
    try {
      // Only reading tells which columns are resources, and which are of no use.
      if (refusal == null) {
        fill(pages, new Faults(), onGrowth);
      }
    } catch (UnreadableFileException refused) {
      refusal = refused.getMessage();
    }
    List<TableColumns.TableSheet> sheets = new ArrayList<>();
    for (Grid grid : grids) {
      Page page =
          pages.stream()
              .filter(it -> it.grid.sheet().equals(grid.sheet()))
              .findFirst()
              .orElse(null);
      Header header =
          page != null
              ? page.header
              : Header.find(grid.sheet(), grid.rows(), layout.main(), choices)
                  .orElse(Header.none(grid.sheet(), layout.main()));
      sheets.add(
          TableColumns.sheetOf(
              grid, header, page != null, index -> page != null && page.isUnitColumn(index)));
    }
    return new TableColumns(sheets, refusal);
  }

  /** The query parameters that reading has left for the request's fields. */
  public Map<String, List<String>> otherParameters() {
    return parameters.rest();
  }

  private SheetRoles rolesOf(List<Grid> grids) {
    return new SheetRoles(grids, layout, choices, parameters.value(TableParameters.SHEET));
  }

  private List<Page> pagesOf(SheetRoles roles, Faults faults) {
    return roles.all().stream()
        .map(role -> new Page(role.grid(), role.header(), notes, faults))
        .toList();
  }

  private Entry fill(List<Page> pages, Faults faults, Consumer<TableSize> onGrowth) {
    Page main = pages.get(0);
    if (main.rows().isEmpty()) {
      throw new UnreadableFileException(
          main.grid.placeOf(main.header.row()) + ": The table has no rows below its header.");
    }
    Book book = new Book(pages, layout, parameters, new ItemCount(size, onGrowth), notes, faults);
    Entry request = new Entry(book);
    layout.fill(book, request);
    book.finish(request.json());
    return request;
  }

  private static int score(List<Row> rows, TableLayout layout, ColumnChoices choices) {
    return Header.score("", rows, layout.main(), choices);
  }

  /** By the headings that it makes known, and among equals by the width of the table. */
  private static char delimiter(String text, TableLayout layout, ColumnChoices choices) {
    return CsvText.delimiter(
        text,
        rows ->
            score(rows, layout, choices) * 10_000
                + TableShape.header(rows).map(row -> row.cells().size()).orElse(0));
  }

  private List<Grid> grids(@Nullable Charset declared) {
    if (other == null && !XlsxPackage.isWorkbook(bytes)) {
      return List.of(text(declared));
    }
    List<Sheet> sheets =
        other != null ? other.read(bytes, notes::add) : XlsxSheets.read(bytes, size);
    if (sheets.isEmpty()) {
      throw new UnreadableFileException("The workbook shows no sheet.");
    }
    if (sheets.size() > MAX_SHEETS) {
      throw new FileTooLargeException("The workbook has more than " + MAX_SHEETS + " sheets.");
    }
    return sheets.stream()
        .map(sheet -> new Grid(sheet.name(), sheet.hidden(), sheet.rows(), null, "", other != null))
        .toList();
  }

  private Grid text(@Nullable Charset declared) {
    Charset named = parameters.encoding();
    // Clients declare UTF-8 whatever they send, and it is tried first anyway.
    boolean trusted = named == null && !StandardCharsets.UTF_8.equals(declared);
    DecodedText decoded = DecodedText.of(bytes, trusted ? declared : named);
    if (decoded.inferred() != null) {
      notes.add(
          "The file is not Unicode, and is read as %s. The query parameter encoding says otherwise."
              .formatted(decoded.inferred()));
    }
    char delimiter = delimiter(decoded.text(), layout, choices);
    return new Grid(
        "", false, CsvText.rows(decoded.text(), delimiter), delimiter, decoded.doubtful(), false);
  }
}
