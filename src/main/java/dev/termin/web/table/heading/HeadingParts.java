package dev.termin.web.table.heading;

import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.SheetLayout;
import dev.termin.web.table.layout.UnitWords;
import dev.termin.web.table.layout.Words;
import java.text.Normalizer;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A heading without what follows its name: a unit, a date's format or the code of an SAP field.
 *
 * @param perPiece whether its unit is for each piece, as in "(min/pc)"
 */
public record HeadingParts(String stem, @Nullable ChronoUnit unit, boolean perPiece) {
  private static final int MAX_LENGTH = 100;

  /** A last word or bracket: "Run time (min)", "run_time_min", "durationHours". */
  private static final Pattern SUFFIX =
      Pattern.compile(
          "(.*?)(?:[(\\[] *(?i:in )?([^(\\[]*?)\\.? *[)\\]]|(?:^|[ _/]+(?i:in[ _])?|(?<=[a-z])(?=[A-Z]))([A-Za-z][a-z]*|[A-Z]+)\\.?)");

  private static final Pattern PER_PIECE =
      Pattern.compile("(?i) *(?:/|[ _]per[ _]) *(?:pcs?|piece|unit|part|item|ea|each)\\b\\.?");
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[-dmyhs:/. ]*yy[-dmyhs:/. ]*");
  private static final Pattern SAP_UNIT_FIELD = Pattern.compile("[A-Z]{3}[A-Z\\d]{2}");

  /** The whole text is the stem if nothing of the kind follows. */
  public static HeadingParts of(String heading) {
    if (heading.length() > MAX_LENGTH) {
      return new HeadingParts(heading, null, false);
    }
    Matcher each =
        PER_PIECE.matcher(
            Normalizer.normalize(heading, Normalizer.Form.NFKC).replaceAll("\\s", " "));
    boolean perPiece = each.find();
    String text = each.replaceFirst("");
    Matcher parts = SUFFIX.matcher(text);
    if (parts.matches()) {
      String suffix = Objects.requireNonNullElse(parts.group(2), parts.group(3));
      ChronoUnit unit = UnitWords.unitNamed(suffix);
      boolean bracketed = parts.group(2) != null;
      // "Machine D" and "Due week" name no unit, unlike "duration_d" and "Duration in weeks".
      boolean doubtful =
          !bracketed
              && unit != null
              && (unit.compareTo(ChronoUnit.DAYS) > 0
                  ? !suffix.toLowerCase(Locale.ROOT).endsWith("s")
                  : parts.group(1).isBlank() && suffix.length() <= 2);
      if ((unit != null && !doubtful)
          || DATE_FORMAT.matcher(suffix).matches()
          || (bracketed && SAP_UNIT_FIELD.matcher(suffix).matches())) {
        return new HeadingParts(parts.group(1).strip(), unit, perPiece);
      }
    }
    return new HeadingParts(text, null, perPiece);
  }

  /** The columns that such a heading may stand for. */
  List<SheetLayout.Name> candidates(SheetLayout layout) {
    String key = Words.key(stem);
    // "Hours" alone heads the durations, and so does "Run hours".
    List<SheetLayout.Name> named =
        Stream.of(key, unit == null ? key : key + "time")
            .map(
                name ->
                    layout.candidates(name).stream()
                        .filter(it -> unit == null || it.column().kind().isTimed())
                        .toList())
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (!perPiece) {
      return named;
    }
    boolean isDuration =
        named.stream().anyMatch(it -> it.column().name().equals(Column.DURATION.name()));
    return isDuration ? layout.candidates(Words.key("durationPerUnit")) : List.of();
  }
}
