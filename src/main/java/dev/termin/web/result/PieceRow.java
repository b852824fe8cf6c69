package dev.termin.web.result;

import dev.termin.files.export.Column;
import dev.termin.files.export.Sheet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row of a workbook's sheet of pieces. */
public record PieceRow(String order, @Nullable String operation, Piece piece) {
  /** The pieces of interrupted work; none if it runs through. */
  public static Stream<PieceRow> of(
      String order, @Nullable String operation, @Nullable List<Piece> pieces) {
    return pieces == null || pieces.size() < 2
        ? Stream.empty()
        : pieces.stream().map(piece -> new PieceRow(order, operation, piece));
  }

  public static Sheet<PieceRow> sheet(Stream<PieceRow> rows) {
    return new Sheet<>(
        "Pieces",
        rows.toList(),
        List.of(
            Column.text("order", PieceRow::order),
            Column.text("operation", PieceRow::operation),
            Column.number("start", row -> row.piece.start()),
            Column.number("end", row -> row.piece.end()),
            Column.date("startAt", row -> row.piece.startAt()),
            Column.date("endAt", row -> row.piece.endAt())));
  }
}
