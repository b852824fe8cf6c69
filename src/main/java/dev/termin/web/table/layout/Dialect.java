package dev.termin.web.table.layout;

import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The headings of one program's export, where they mean something else than they do elsewhere. */
public final class Dialect {
  /** Of a table from anywhere. */
  public static final Dialect PLAIN = new Dialect(Trait.NONE, List.of(), Map.of());

  /** What follows from a table's origin, besides its headings. */
  public enum Trait {
    NONE,
    /** A schedule that this service wrote. */
    EXPORT,
    /** Each row is work to be done, and its time is for the whole quantity. */
    ERP,
    /** Without dates, a day is eight hours. */
    WORKDAYS,
    /** A day is eight hours, from 08:00 to 17:00. */
    OFFICE
  }

  /**
   * What a heading stands for.
   *
   * @param column its name; empty for one that is left out without a warning
   */
  public record Meaning(String column, @Nullable ChronoUnit unit) {}

  private final Trait trait;
  private final List<Set<String>> signatures;
  private final Map<String, Meaning> meanings;

  private Dialect(Trait trait, List<Set<String>> signatures, Map<String, Meaning> meanings) {
    this.trait = trait;
    this.signatures = signatures;
    this.meanings = meanings;
  }

  /** It is known by all the headings of any one signature, which commas separate. */
  public static Dialect of(Trait trait, String... signatures) {
    return new Dialect(trait, Stream.of(signatures).map(Words::keys).toList(), Map.of());
  }

  public Dialect reading(Column column, String headings) {
    return with(new Meaning(column.name(), null), headings);
  }

  public Dialect reading(Column column, ChronoUnit unit, String headings) {
    return with(new Meaning(column.name(), unit), headings);
  }

  /** These headings hold what follows from the others. */
  public Dialect skipping(String headings) {
    return with(new Meaning("", null), headings);
  }

  public boolean has(Trait wanted) {
    return trait == wanted;
  }

  public boolean fits(Set<String> headingKeys) {
    return signatures.stream().anyMatch(headingKeys::containsAll);
  }

  public @Nullable Meaning meaningOf(String headingKey) {
    return meanings.get(headingKey);
  }

  private Dialect with(Meaning meaning, String headings) {
    Map<String, Meaning> more = new HashMap<>(meanings);
    Words.keys(headings).forEach(key -> more.put(key, meaning));
    return new Dialect(trait, signatures, more);
  }
}
