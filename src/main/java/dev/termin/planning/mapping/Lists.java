package dev.termin.planning.mapping;

import dev.termin.web.error.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A list that a request leaves out is an empty one. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> orEmpty(@Nullable List<T> items) {
    return items == null ? List.of() : items;
  }

  /** Shows each item with its place in the request. */
  public static <T> void each(@Nullable List<T> items, Pointer list, BiConsumer<T, Pointer> visit) {
    for (int i = 0; items != null && i < items.size(); i++) {
      visit.accept(items.get(i), list.at(i));
    }
  }

  /** Maps each item with its place in the request. */
  public static <T, R> List<R> map(
      @Nullable List<T> items, Pointer list, BiFunction<T, Pointer, R> mapper) {
    List<R> mapped = new ArrayList<>();
    each(items, list, (item, at) -> mapped.add(mapper.apply(item, at)));
    return mapped;
  }
}
