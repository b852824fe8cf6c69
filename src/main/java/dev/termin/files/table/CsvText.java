package dev.termin.files.table;

import dev.termin.files.FileTooLargeException;
import dev.termin.files.UnreadableFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits delimited text into rows. */
public final class CsvText {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

  /** Excel's way to name the delimiter, in the first line. */
  private static final Pattern DECLARATION =
      Pattern.compile("\"?sep=([^\\r\\n\"])\"?[,;\\t ]*(?=[\\r\\n])", Pattern.CASE_INSENSITIVE);

  private static final int HEAD_LENGTH = 64 << 10;

  private CsvText() {}

  /** The delimiter that the text declares, or else the one under which its head scores best. */
  public static char delimiter(String text, ToIntFunction<List<Row>> score) {
    Matcher declared = DECLARATION.matcher(text);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    return Collections.max(
        DELIMITERS, Comparator.comparingInt(tried -> score.applyAsInt(head(text, tried))));
  }

  /** The first rows, as far as they can be read. */
  public static List<Row> head(String text, char delimiter) {
    List<Row> rows = new ArrayList<>();
    try {
      split(text.substring(0, Math.min(text.length(), HEAD_LENGTH)), delimiter, rows);
      return rows;
    } catch (UnreadableFileException | FileTooLargeException cutOff) {
      return rows;
    }
  }

  public static List<Row> rows(String text, char delimiter) {
    List<Row> rows = new ArrayList<>();
    split(text, delimiter, rows);
    return rows;
  }

  private static void split(String text, char delimiter, List<Row> rows) {
    // Spaces are kept where they can be, since an indent may mark a summary's tasks.
    boolean padsQuotes = text.contains(" \"") || (delimiter != '\t' && text.contains("\t\""));
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(padsQuotes)
            .setTrailingData(true)
            .get();
    Matcher declared = DECLARATION.matcher(text);
    String body = declared.lookingAt() ? text.substring(declared.end()) : text;
    int number = 0;
    try (CSVParser parser = CSVParser.parse(body, format)) {
      for (CSVRecord record : parser) {
        Row.addTo(rows, ++number, record.stream().map(Cell::of).toList());
      }
    } catch (IOException | UncheckedIOException unclosed) {
      throw new UnreadableFileException(
          "Row " + (number + 1) + " opens a quotation mark that is never closed.");
    }
  }
}
