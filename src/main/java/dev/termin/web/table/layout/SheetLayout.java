package dev.termin.web.table.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A kind of sheet, such as the shifts: its names and its columns. */
public final class SheetLayout {
  /** How its values are arranged. */
  public enum Form {
    /** A row for each item, under a header. */
    LIST,

    /** A row for each column of the layout: its name, and then its value. */
    PAIRS,
    /** A list, or else rows that its reader takes apart. Its name may go on, as in "Setups saw". */
    LIST_OR_MATRIX
  }

  /** A column under one of its names. */
  public record Name(Column column, int rank) {}

  private final List<String> names;
  private final Form form;
  private final List<Column> columns;
  private final List<List<Column>> required;
  private final List<Dialect> dialects;
  private final List<Column> repeatable;
  private final Map<String, List<Name>> byKey = new HashMap<>();

  private SheetLayout(
      List<String> names,
      Form form,
      List<Column> columns,
      List<List<Column>> required,
      List<Dialect> dialects,
      List<Column> repeatable) {
    this.names = names;
    this.form = form;
    this.columns = columns;
    this.required = required;
    this.dialects = dialects;
    this.repeatable = repeatable;
    for (Column column : columns) {
      for (int rank = 0; rank < column.names().size(); rank++) {
        byKey
            .computeIfAbsent(Words.key(column.names().get(rank)), first -> new ArrayList<>())
            .add(new Name(column, rank));
      }
    }
  }

  /** Commas separate the names. Of two columns that share a heading, the earlier has first pick. */
  public static SheetLayout of(String names, Form form, List<Column> columns) {
    return new SheetLayout(
        Words.listed(names),
        form,
        columns.stream().flatMap(Column::withTwin).toList(),
        List.of(),
        List.of(),
        List.of());
  }

  /** A copy that also needs one of these columns. */
  public SheetLayout needing(Column... anyOf) {
    List<List<Column>> more = new ArrayList<>(required);
    more.add(Stream.of(anyOf).flatMap(Column::withTwin).toList());
    return new SheetLayout(names, form, columns, List.copyOf(more), dialects, repeatable);
  }

  /** A copy that knows these programs' exports. The first that fits is taken. */
  public SheetLayout speaking(Dialect... known) {
    return new SheetLayout(names, form, columns, required, List.of(known), repeatable);
  }

  /** A copy whose rows may hold several steps, side by side. */
  public SheetLayout withSteps(Column machine, Column duration, Column step, Column... further) {
    return new SheetLayout(
        names,
        form,
        columns,
        required,
        dialects,
        Column.joined(List.of(machine, duration, step), List.of(further)));
  }

  public String name() {
    return names.get(0);
  }

  /** The name under which an export has it where a result's sheet has taken the first. */
  public String secondName() {
    return names.get(1);
  }

  public boolean isNamed(String sheet) {
    String key = Words.key(sheet);
    return names.stream()
        .map(Words::key)
        .anyMatch(form == Form.LIST_OR_MATRIX ? key::startsWith : key::equals);
  }

  public Form form() {
    return form;
  }

  /** With the twins of points in time. */
  public List<Column> columns() {
    return columns;
  }

  /** One column of each group must be there. */
  public List<List<Column>> required() {
    return required;
  }

  /** The columns of a step: its machine, its duration, its name and any others. Or none. */
  public List<Column> repeatable() {
    return repeatable;
  }

  public Dialect dialectOf(Set<String> headingKeys) {
    return dialects.stream().filter(it -> it.fits(headingKeys)).findFirst().orElse(Dialect.PLAIN);
  }

  /** The columns that a heading may stand for. */
  public List<Name> candidates(String headingKey) {
    return byKey.getOrDefault(headingKey, List.of());
  }

  /** The column that best goes by this name. */
  public Optional<Column> column(String name) {
    return candidates(Words.key(name)).stream()
        .min(Comparator.comparingInt(Name::rank))
        .map(Name::column);
  }
}
