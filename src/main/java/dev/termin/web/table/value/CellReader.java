package dev.termin.web.table.value;

import dev.termin.files.table.Cell;
import dev.termin.files.table.DecimalMark;
import dev.termin.web.table.heading.Heading;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.Words;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one file. What one cell leaves open, the others settle. */
public final class CellReader {
  private static final Set<String> YES =
      Set.of(
          "true", "yes", "y", "x", "1", "ja", "wahr", "tak", "prawda", "oui", "vrai", "✓", "✔",
          "☑");
  private static final Set<String> NO =
      Set.of("false", "no", "n", "0", "nein", "falsch", "nie", "fałsz", "non", "faux", "-", "☐");

  /** A corner of a cost's line, as a request has it. */
  record Point(double x, double cost) {}

  private final Spellings spellings;
  private final NumberReader numbers;
  private final DateReader dates;
  private final LengthReader lengths;
  private final TimeReader times;
  private final boolean dated;

  /**
   * Looks through the file for its units and conventions.
   *
   * @param spots its numbers and times that are not blank
   * @param timed the headings of its times, in the order in which they may lend their unit
   */
  public CellReader(
      Conventions conventions, Supplier<Stream<Spot>> spots, List<Heading> timed, Notes notes) {
    spellings = new Spellings(notes);
    Supplier<Stream<Spot>> texts = () -> spots.get().filter(spot -> spot.cell().number() == null);
    Supplier<Stream<Spot>> points =
        () ->
            texts
                .get()
                .filter(spot -> spot.column().kind().isTimed() && !spot.column().kind().isLength());
    numbers = new NumberReader(conventions, () -> texts.get().map(CellReader::amountIn), notes);
    dates = new DateReader(conventions, () -> points.get().map(Spot::text), notes);
    dated =
        conventions.dated()
            || points
                .get()
                .anyMatch(spot -> !numbers.accepts(spot.cell()) && dates.accepts(spot.text()));
    lengths =
        new LengthReader(
            conventions,
            dated,
            () -> spots.get().filter(spot -> spot.column().kind().isTimed()),
            timed,
            numbers,
            notes);
    times =
        new TimeReader(
            numbers,
            dates,
            lengths,
            spots,
            dated,
            conventions.dialect().has(Dialect.Trait.EXPORT),
            notes);
  }

  /** A string, a double, a boolean or a list. Throws {@link BadCellException}. */
  public Object read(Spot spot) {
    String text = spot.text();
    return switch (spot.column().kind()) {
      case TEXT -> Normalizer.normalize(text, Normalizer.Form.NFC);
      case NAME ->
          spellings.of(spot.column().topic(), Normalizer.normalize(text, Normalizer.Form.NFC));
      case FLAG -> flag(text);
      case CHOICE -> choice(text, spot.column().choices());
      case POINTS -> points(text);
      case WEEKDAYS -> WeekWords.days(text);
      case CLOCK -> WeekWords.clock(spot.cell());
      case NUMBER -> numbers.share(spot.cell());
      case WHOLE -> whole(spot.cell());
      case DURATION -> lengths.read(spot, true);
      case ELAPSED -> lengths.read(spot, false);
      case TIME, DATE -> times.read(spot);
    };
  }

  public Spellings spellings() {
    return spellings;
  }

  /** Whether the request needs a timeline. */
  public boolean isDated() {
    return dated || dates.hasRead();
  }

  /** The day on which the dates that were read suggest to begin. */
  public LocalDate startDay() {
    return dates.startDay();
  }

  /** The unit of all times; null if nothing names one. */
  public @Nullable ChronoUnit unit() {
    return lengths.unit();
  }

  public @Nullable Double workdayHours() {
    return lengths.workdayHours();
  }

  /** A number within a text, where no mark groups digits. Null if it is none. */
  public static @Nullable Double plainNumber(String text) {
    return DecimalMark.POINT.read(text.strip().replace(',', '.'));
  }

  private static String amountIn(Spot spot) {
    Length length = Length.of(spot.text());
    return length == null ? spot.text() : length.amount().text();
  }

  private double whole(Cell cell) {
    double number = numbers.share(cell);
    if (number != Math.rint(number)) {
      throw new BadCellException(cell.text(), "is not a whole number.");
    }
    return number;
  }

  private static boolean flag(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new BadCellException(text, "is neither yes nor no.");
    }
    return YES.contains(word);
  }

  /** Also by its initials, and with "to" between its words: "FS", "finish to start". */
  private static String choice(String text, List<String> choices) {
    String key = Words.key(text);
    return choices.stream()
        .filter(
            choice ->
                key.equals(Words.key(choice))
                    || key.equals(Words.key(choice.replace("_", "to")))
                    || (choice.matches("(START|FINISH)_(START|FINISH)")
                        && key.equals(Words.key(choice.replaceAll("TART|INISH", "")))))
        .findFirst()
        .orElseThrow(
            () -> new BadCellException(text, "is none of " + String.join(", ", choices) + "."));
  }

  private static List<Point> points(String text) {
    List<Point> points = new ArrayList<>();
    for (String pair : text.split(";", -1)) {
      int colon = pair.indexOf(':');
      Double x = plainNumber(pair.substring(0, Math.max(0, colon)));
      Double cost = plainNumber(pair.substring(colon + 1));
      if (x == null || cost == null) {
        throw new BadCellException(
            text, "is not a list of amounts and their costs, such as '4: 10; 6: 40'.");
      }
      points.add(new Point(x, cost));
    }
    return points;
  }
}
