package dev.termin.files.export;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A column of a {@link Sheet}.
 *
 * @param <T> what a row stands for
 * @param kept whether it is there even if it is empty in every row
 */
public record Column<T>(String name, Function<T, @Nullable Cell> cell, boolean kept) {
  public Column(String name, Function<T, @Nullable Cell> cell) {
    this(name, cell, false);
  }

  public static <T> Column<T> text(String name, Function<T, @Nullable String> text) {
    return new Column<>(name, row -> Cell.of(text.apply(row)));
  }

  public static <T> Column<T> number(String name, Function<T, @Nullable Double> number) {
    return new Column<>(name, row -> Cell.of(number.apply(row)));
  }

  /** From ISO 8601 date-times with an offset. */
  public static <T> Column<T> date(String name, Function<T, @Nullable String> iso) {
    return new Column<>(name, row -> Cell.ofDate(iso.apply(row)));
  }

  /** Says "yes" where the row has the property, and is empty elsewhere. */
  public static <T> Column<T> flag(String name, Predicate<T> holds) {
    return new Column<>(name, row -> holds.test(row) ? Cell.of("yes") : null);
  }

  public Column<T> evenIfEmpty() {
    return new Column<>(name, cell, true);
  }

  /** The same column in a sheet whose rows lead to this one's. */
  public <R> Column<R> of(Function<R, T> item) {
    return new Column<>(name, row -> cell.apply(item.apply(row)), kept);
  }
}
