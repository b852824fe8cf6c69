package dev.termin.web.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * A column that a table may have.
 *
 * @param field the JSON field that it fills; a dot goes into an object, as in {@code
 *     tardiness.rate}
 * @param names its headings, of which an earlier one wins over a later one
 * @param choices the values of a {@link Kind#CHOICE}
 */
public record Column(
    String field, Kind kind, List<String> names, boolean required, List<String> choices) {
  /** What its cells hold: first the texts, and last the times. */
  public enum Kind {
    TEXT,
    /** Text that many rows repeat, and that is the same in any letter case. */
    NAME,
    NUMBER,
    FLAG,
    CHOICE,
    /** A length of time, which may name its unit. */
    DURATION,
    /** A point in time: a number, or a date, which fills the field's twin with "At". */
    TIME,
    /** That twin itself. */
    DATE
  }

  public static final Column DURATION =
      of(
              "duration",
              Kind.DURATION,
              "run time, processing time, process time, operation time, machine time, work, time")
          .mandatory();

  public static final Column RELEASE =
      of("release", Kind.TIME, "release date, release time, earliest start, ready, available from");

  public static final Column DEADLINE =
      of("deadline", Kind.TIME, "deadline date, latest end, latest finish");

  public static final Column PLANNED_START =
      of("plannedStart", Kind.TIME, "planned start date, scheduled start");

  public static final Column PINNED = of("pinned", Kind.FLAG, "fixed, frozen, locked, firm");

  public static final Column PREDECESSORS =
      of("predecessors", Kind.TEXT, "predecessor, depends on, dependencies, after");

  public static final Column ORDER =
      of("id", Kind.TEXT)
          .headed(
              "order, order id, order no, order number, work order, work order no, work order number,"
                  + " production order, shop order, wo, job, job id, job no, job number, id")
          .mandatory();

  /** A column that is headed by its field's name. */
  public static Column of(String field, Kind kind) {
    return new Column(field, kind, List.of(field), false, List.of());
  }

  /** The same with other headings too, separated by commas. */
  public static Column of(String field, Kind kind, String otherNames) {
    return of(field, kind).headed(field + ", " + otherNames);
  }

  public static Column choice(String field, Enum<?>[] values) {
    return new Column(
        field, Kind.CHOICE, List.of(field), false, Stream.of(values).map(Enum::name).toList());
  }

  /** The columns of a cost's formula. */
  public static List<Column> cost(String field) {
    return Stream.of(".rate", ".fixed", ".exponent")
        .map(part -> of(field + part, Kind.NUMBER))
        .toList();
  }

  /** A copy with these headings, separated by commas, in place of its own. */
  public Column headed(String headings) {
    return new Column(field, kind, List.of(headings.split(", ", -1)), required, choices);
  }

  public Column holding(Kind other) {
    return new Column(field, other, names, required, choices);
  }

  public Column mandatory() {
    return new Column(field, kind, names, true, choices);
  }

  public String name() {
    return names.get(0);
  }

  /** Itself and, for a point in time, the column of its date. */
  Stream<Column> withTwin() {
    return kind == Kind.TIME
        ? Stream.of(this, of(field + "At", Kind.DATE).headed(name() + "At"))
        : Stream.of(this);
  }
}
