package dev.termin.web.table.layout;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares headings and other fixed words as people write them. */
public final class Words {
  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]");

  private Words() {}

  /** What is left of a name without letter case, accents, spaces and punctuation. */
  public static String key(String name) {
    String letters = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return NOISE.matcher(letters).replaceAll("");
  }

  /** The items of a list that is written with commas. */
  public static List<String> listed(String names) {
    return List.of(names.split(", ", -1));
  }

  /** The keys of such a list. */
  public static Set<String> keys(String names) {
    return listed(names).stream().map(Words::key).collect(Collectors.toUnmodifiableSet());
  }
}
