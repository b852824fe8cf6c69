package dev.termin.web.table.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads values that two conventions spell alike, such as 1,234 and 03/04/2027. Where the readings
 * differ, the file's other values decide, provided that they all speak for the same convention.
 *
 * @param <C> the conventions
 * @param <V> what they read
 */
final class Convention<C extends Enum<C>, V> {
  private final String parameter;
  private final @Nullable C named;
  private final List<C> rivals;
  private final BiFunction<C, String, @Nullable V> reader;
  private final Supplier<Stream<String>> fileValues;
  private @Nullable List<C> witnessed;

  /** The parameter's value is {@code named}, if the caller gave one. */
  Convention(
      String parameter,
      @Nullable C named,
      List<C> rivals,
      BiFunction<C, String, @Nullable V> reader,
      Supplier<Stream<String>> fileValues) {
    this.parameter = parameter;
    this.named = named;
    this.rivals = rivals;
    this.reader = reader;
    this.fileValues = fileValues;
  }

  /** Whether some convention can read the text. */
  boolean accepts(String text) {
    return (named != null && reader.apply(named, text) != null)
        || rivals.stream().anyMatch(rival -> reader.apply(rival, text) != null);
  }

  /** Whether the readings differ, and nothing in the request speaks for any of them. */
  boolean isOpen(String text) {
    return named == null && readings(text).size() > 1 && witnessed().isEmpty();
  }

  /**
   * The value of a text that it {@link #accepts}.
   *
   * @param show words a reading for the complaint that there are two
   */
  V read(String text, Function<V, String> show) {
    if (named != null) {
      V value = reader.apply(named, text);
      if (value == null) {
        throw new BadCellException(text, "does not fit " + parameter + "=" + named + ".");
      }
      return value;
    }
    Map<V, C> readings = readings(text);
    if (readings.size() > 1 && witnessed().size() == 1) {
      readings.values().retainAll(witnessed());
    }
    if (readings.size() == 1) {
      return readings.keySet().iterator().next();
    }
    List<String> ways = new ArrayList<>();
    readings.forEach(
        (value, rival) -> ways.add(parameter + "=" + rival + " for " + show.apply(value)));
    throw new BadCellException(
        text, "is ambiguous. Add the query parameter " + String.join(", or ", ways) + ".");
  }

  private Map<V, C> readings(String text) {
    Map<V, C> readings = new LinkedHashMap<>();
    for (C rival : rivals) {
      V value = reader.apply(rival, text);
      if (value != null) {
        readings.putIfAbsent(value, rival);
      }
    }
    return readings;
  }

  /** The conventions that alone can read some value of the file. */
  private List<C> witnessed() {
    if (witnessed == null) {
      witnessed =
          fileValues
              .get()
              .map(text -> rivals.stream().filter(it -> reader.apply(it, text) != null).toList())
              .filter(able -> able.size() == 1)
              .map(able -> able.get(0))
              .distinct()
              .toList();
    }
    return witnessed;
  }
}
