package dev.termin.web.table;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.files.UserText;
import dev.termin.files.table.Row;
import dev.termin.web.table.heading.Header;
import dev.termin.web.table.layout.Column;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file holds, and how its columns would be read. */
@Schema(description = "A file's sheets, and the field that each column is taken for.")
public record TableColumns(
    @Schema(description = "A CSV file is one sheet without a name.", requiredMode = REQUIRED)
        List<TableSheet> sheets,
    @Schema(
            description =
                "Why `convert` would refuse the file for its headings. Absent if it would not.")
        @Nullable String refusal) {
  private static final int SHOWN_ROWS = 10;
  private static final int SHOWN_CHARACTERS = 200;

  /** One sheet. */
  @Schema(description = "A sheet of a file.")
  public record TableSheet(
      @Schema(description = "Its name; empty for a CSV file.", requiredMode = REQUIRED) String name,
      @Schema(
              description =
                  "What it is read as, such as `Operations` or `Shifts`. Absent if it is not read.")
          @Nullable String readAs,
      @Schema(
              description = "The number of the row with its headings, from 1; 0 if it has none.",
              requiredMode = REQUIRED)
          int headerRow,
      @Schema(description = "Its columns, from the left.", requiredMode = REQUIRED)
          List<TableColumn> columns,
      @Schema(
              description = "Its first ten rows below the headings, as text.",
              requiredMode = REQUIRED)
          List<List<String>> rows,
      @Schema(description = "The fields that `column` may name for it.", requiredMode = REQUIRED)
          List<String> fields) {}

  /** One column. */
  @Schema(description = "A column of a sheet.")
  public record TableColumn(
      @Schema(description = "Its heading, as the file has it.", requiredMode = REQUIRED)
          String heading,
      @Schema(description = "The field that it is taken for. Absent if it is ignored.")
          @Nullable String field) {}

  /** The header is that under which the sheet is read, or else its likeliest one. */
  static TableSheet sheetOf(Grid grid, Header header, boolean isRead, IntPredicate isUnit) {
    int first = grid.rows().indexOf(header.row()) + 1;
    List<Row> shown = grid.rows().subList(first, Math.min(grid.rows().size(), first + SHOWN_ROWS));
    int width =
        Stream.concat(Stream.of(header.row()), shown.stream())
            .mapToInt(row -> row.cells().size())
            .max()
            .orElse(0);
    return new TableSheet(
        grid.sheet(),
        isRead ? header.layout().name() : null,
        header.row().number(),
        IntStream.range(0, width)
            .mapToObj(
                i ->
                    new TableColumn(
                        header.row().cell(i).text(),
                        isUnit.test(i) ? Column.UNIT.name() : header.columnAt(i).orElse(null)))
            .toList(),
        shown.stream()
            .map(
                row ->
                    IntStream.range(0, width)
                        .mapToObj(i -> UserText.shortened(row.cell(i).text(), SHOWN_CHARACTERS))
                        .toList())
            .toList(),
        header.layout().columns().stream().map(Column::name).toList());
  }
}
