package dev.termin.jobshop.api.file.table;

import static dev.termin.jobshop.api.file.table.ShopColumns.JOB_CARD;
import static dev.termin.jobshop.api.file.table.ShopColumns.MACHINE;
import static dev.termin.jobshop.api.file.table.ShopColumns.OF_ALTERNATIVE;
import static dev.termin.jobshop.api.file.table.ShopColumns.OPERATION;
import static dev.termin.jobshop.api.file.table.ShopColumns.SEQUENCE;

import dev.termin.files.UserText;
import dev.termin.files.table.Row;
import dev.termin.planning.file.NeedsReader;
import dev.termin.planning.file.WorkColumns;
import dev.termin.web.error.Pointer;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.Words;
import dev.termin.web.table.value.Spellings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Groups an order's rows into its operations, and puts those in their sequence. */
final class Route {
  /** An operation's number, as in "0010" or "Op 10". The 12 of "Drill 12" is a size. */
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?i)((?:operation|oper|op|o|step|s|stage|task|t|no|nr|seq|pos|vg|ag)?[ ._#-]{0,3})(\\d{1,18})(?:\\.0)?");

  private static final Pattern ENDS_IN_A_NUMBER = Pattern.compile("(?s).*\\d");

  /**
   * One operation.
   *
   * @param id empty if the table gives none
   * @param rows several for its alternatives
   */
  record Step(String id, List<Row> rows) {
    Row row() {
      return rows.get(0);
    }
  }

  private final Table table;
  private final NeedsReader needs;
  private final List<Step> steps = new ArrayList<>();

  private Route(Table table, NeedsReader needs) {
    this.table = table;
    this.needs = needs;
  }

  static List<Step> of(Table table, List<Row> rows, NeedsReader needs, Pointer at) {
    Route route = new Route(table, needs);
    route.group(rows);
    route.sort(at);
    return route.steps;
  }

  private void group(List<Row> rows) {
    Map<String, Step> latest = new HashMap<>();
    Map<String, Integer> visits = new HashMap<>();
    for (Row row : rows) {
      String id = table.text(row, OPERATION);
      String key = table.is(Dialect.Trait.EXPORT) ? id : Spellings.key(id);
      Step earlier = id.isEmpty() ? null : latest.get(key);
      if (earlier != null && isAlternative(row, earlier)) {
        table.warn(
            "alternatives",
            row,
            "Repeats an operation. Such rows are alternatives, of which one is chosen.");
        earlier.rows.add(row);
        continue;
      }
      int visit = visits.merge(key, 1, Integer::sum);
      if (earlier != null) {
        id += " (" + visit + ")";
        table.warn(
            "visits",
            row,
            "Repeats the name of an operation, but is a further step, which is called %s. Other such rows are read alike."
                .formatted(UserText.quoted(id)));
      }
      steps.add(new Step(id, new ArrayList<>(List.of(row))));
      latest.put(key, steps.get(steps.size() - 1));
    }
  }

  /** Another way to do the same step has its place in the route, and differs in what it uses. */
  private boolean isAlternative(Row row, Step step) {
    Row last = step.rows.get(step.rows.size() - 1);
    if (table.isFilled(row, OF_ALTERNATIVE.get(0))) {
      return true;
    }
    boolean isSameWork =
        table.text(row, MACHINE).equals(table.text(last, MACHINE))
            && needs.isAlike(table, List.of(row, last));
    if (table.is(Dialect.Trait.ERP) || isSameWork) {
      return false;
    }
    if (table.isFilled(row, SEQUENCE)) {
      return Objects.equals(table.peek(row, SEQUENCE), table.peek(step.row(), SEQUENCE));
    }
    return step.equals(steps.get(steps.size() - 1))
        || NUMBERED.matcher(table.text(row, OPERATION)).matches();
  }

  /**
   * By the column of the sequence, by the operations' numbers, in an ERP's list by date, or as
   * listed.
   */
  private void sort(Pointer at) {
    boolean numbered =
        steps.stream().allMatch(step -> number(step) != null)
            && steps.stream()
                    .map(step -> Words.key(table.text(step.row(), OPERATION).replaceAll("\\d", "")))
                    .distinct()
                    .count()
                == 1;
    boolean sequenced = hasSequence(at);
    if (numbered) {
      steps.sort(Comparator.comparingLong(step -> Objects.requireNonNull(number(step))));
    } else if (table.is(Dialect.Trait.ERP)) {
      sortByText(JOB_CARD);
      if (!sortByText(WorkColumns.PLANNED_START)
          && !sequenced
          && steps.size() > 1
          && !table.has(JOB_CARD)) {
        table.warn(
            "as listed",
            steps.get(0).row(),
            "Nothing gives the order's operations a sequence, so they run as they are listed.");
      }
    } else if (!sequenced
        && steps.size() > 1
        && steps.stream().anyMatch(step -> ENDS_IN_A_NUMBER.matcher(step.id).matches())) {
      table.warn(
          "numbers",
          steps.get(0).row(),
          "The order's operations have names rather than numbers such as 10, 20, so they run as they are listed. A column 'sequence' says otherwise.");
    }
    if (sequenced) {
      steps.sort(Comparator.comparingDouble(this::place));
    }
  }

  /** A sequence that is the same throughout, as SAP's 0 is, says nothing. */
  private boolean hasSequence(Pointer at) {
    if (steps.stream().noneMatch(step -> table.isFilled(step.row(), SEQUENCE))) {
      return false;
    }
    Set<Object> places = new HashSet<>();
    Row tied = null;
    for (Step step : steps) {
      if (!table.isFilled(step.row(), SEQUENCE)) {
        table.fault(
            at, step.row(), SEQUENCE, "Is required, since other rows of the order have it.");
      } else if (table.value(step.row(), SEQUENCE, at) instanceof Double place
          && !places.add(place)) {
        tied = step.row();
      }
    }
    if (tied != null && (places.size() > 1 || !places.contains(0.0))) {
      table.warn(
          "same place",
          tied,
          "Another operation of the order has the same place in column %s. Such operations run one after the other."
              .formatted(table.label(SEQUENCE)));
    }
    return places.size() > 1;
  }

  /** Only if each step has a value. Dates are ISO 8601 by now, and so sort as text. */
  private boolean sortByText(Column column) {
    boolean possible =
        steps.stream().allMatch(step -> table.peek(step.row(), column) instanceof String);
    if (possible) {
      steps.sort(Comparator.comparing(step -> String.valueOf(table.peek(step.row(), column))));
    }
    return possible;
  }

  private double place(Step step) {
    return table.peek(step.row(), SEQUENCE) instanceof Double place ? place : 0;
  }

  private @Nullable Long number(Step step) {
    Matcher id = NUMBERED.matcher(table.text(step.row(), OPERATION));
    return id.matches() ? Long.valueOf(id.group(2)) : null;
  }
}
