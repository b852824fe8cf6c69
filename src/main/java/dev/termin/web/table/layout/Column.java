package dev.termin.web.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A column that a table may have. Within a sheet it is known by its {@link #name}.
 *
 * @param field the JSON field that it fills; a dot goes into an object, as in {@code
 *     tardiness.rate}
 * @param names its headings, of which an earlier one wins over a later one
 * @param choices the values of a {@link Kind#CHOICE}
 * @param topic what a {@link Kind#NAME} names; all columns of a topic share their spellings
 * @param incidental whether it matters so little that a second one is no fault
 */
public record Column(
    String field,
    Kind kind,
    List<String> names,
    List<String> choices,
    String topic,
    boolean incidental) {
  /** What its cells hold: first the texts, then the numbers, and last the times. */
  public enum Kind {
    TEXT,
    /** Text that many rows repeat, and that is the same in any letter case and spacing. */
    NAME,
    FLAG,
    CHOICE,
    /** The corners of a cost, as in {@code 4: 10; 6: 40}. */
    POINTS,
    /** Days of the week, as in {@code Mon-Fri}. */
    WEEKDAYS,
    /** A time of day. */
    CLOCK,
    NUMBER,
    WHOLE,
    /** A length of working time, which may name its unit. */
    DURATION,
    /** A length of time whose days have 24 hours. */
    ELAPSED,
    /** A point in time: a number, or a date, which fills the field's twin with "At". */
    TIME,
    /** A date, with or without a time: that twin, for one. */
    DATE;

    public boolean isNumeric() {
      return compareTo(NUMBER) >= 0;
    }

    public boolean isTimed() {
      return compareTo(DURATION) >= 0;
    }

    public boolean isLength() {
      return this == DURATION || this == ELAPSED;
    }
  }

  public static final Column DURATION =
      of(
          "duration",
          Kind.DURATION,
          "run time, processing time, process time, operation time, machine time, work, time, runtime,"
              + " expected duration, planned duration, estimated duration, original duration, normal duration,"
              + " activity duration, task duration, expected time, expected time required, time required,"
              + " estimated time, est time, planned time, standard time, std time, normal time, activity time,"
              + " task time, proc time, total time, most likely time, most likely, dur, est prod");

  public static final Column RELEASE =
      of(
          "release",
          Kind.TIME,
          "release date, release time, earliest start, ready, available from, ready time, ready date, arrival time, earliest start date, not before");

  public static final Column PREDECESSORS =
      of(
          "predecessors",
          Kind.TEXT,
          "predecessor, depends on, dependencies, after, immediate predecessors, immediate predecessor,"
              + " predecessor ids, predecessor id, predecessor activities, predecessor activity, preceding activities,"
              + " preceding activity, preceded by, prerequisites, prerequisite, dependency, precedence, preds, pred");

  public static final Column ORDER =
      of("id", Kind.TEXT)
          .headed(
              "order, order id, order no, order number, work order, work order no, work order number,"
                  + " production order, shop order, wo, job, job id, job no, job number, id, manufacturing order, mo,"
                  + " work order id, prod order no, production order no, order nr, job name, jobs, job num, order num");

  /** Names the unit of the durations in its row. A table may have one beside each of them. */
  public static final Column UNIT =
      of(
              "unit",
              Kind.TEXT,
              "units, time unit, unit of time, duration unit, uom, un, unit of measure, time uom")
          .asIncidental();

  /** A column that is headed by its field's name. */
  public static Column of(String field, Kind kind) {
    return new Column(field, kind, List.of(field), List.of(), field, false);
  }

  /** The same with other headings too, separated by commas. */
  public static Column of(String field, Kind kind, String otherNames) {
    return of(field, kind).headed(field + ", " + otherNames);
  }

  public static Column choice(String field, Enum<?>[] values) {
    return new Column(
        field,
        Kind.CHOICE,
        List.of(field),
        Stream.of(values).map(Enum::name).toList(),
        field,
        false);
  }

  /** The columns of a cost. */
  public static List<Column> cost(String field) {
    return List.of(
        of(field + ".rate", Kind.NUMBER),
        of(field + ".fixed", Kind.NUMBER),
        of(field + ".exponent", Kind.NUMBER),
        of(field + ".points", Kind.POINTS));
  }

  @SafeVarargs
  public static List<Column> joined(List<Column>... lists) {
    List<Column> all = new ArrayList<>();
    for (List<Column> list : lists) {
      all.addAll(list);
    }
    return List.copyOf(all);
  }

  /** Copies whose only heading is their name after the prefix. */
  public static List<Column> prefixed(String prefix, List<Column> columns) {
    return columns.stream().map(column -> column.headed(prefix + column.name())).toList();
  }

  /** A copy with these headings, separated by commas, in place of its own. */
  public Column headed(String headings) {
    return new Column(field, kind, Words.listed(headings), choices, topic, incidental);
  }

  /** A copy with further headings, which rank last. */
  public Column alsoHeaded(String headings) {
    return headed(String.join(", ", names) + ", " + headings);
  }

  public Column holding(Kind other) {
    return new Column(field, other, names, choices, topic, incidental);
  }

  public Column filling(String other) {
    return new Column(other, kind, names, choices, topic, incidental);
  }

  /** A copy that holds names of machines, say. */
  public Column naming(String what) {
    return new Column(field, Kind.NAME, names, choices, what, incidental);
  }

  public Column asIncidental() {
    return new Column(field, kind, names, choices, topic, true);
  }

  public String name() {
    return names.get(0);
  }

  /** The column of a point in time's date. */
  public Column twin() {
    return new Column(field + "At", Kind.DATE, List.of(name() + "At"), choices, topic, incidental);
  }

  /** Itself and, for a point in time, its twin. */
  public Stream<Column> withTwin() {
    return kind == Kind.TIME ? Stream.of(this, twin()) : Stream.of(this);
  }
}
