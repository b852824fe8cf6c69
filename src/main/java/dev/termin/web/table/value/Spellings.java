package dev.termin.web.table.value;

import dev.termin.files.UserText;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Keeps a slip in letter case or spacing from making a second machine, order or family. */
public final class Spellings {
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");

  /** The names of one topic. */
  private record Names(Set<String> exact, Map<String, String> byKey) {}

  private final Map<String, Names> topics = new HashMap<>();
  private final Notes notes;

  public Spellings(Notes notes) {
    this.notes = notes;
  }

  /** Equal for names that look alike to a person. */
  public static String key(String name) {
    String plain =
        INVISIBLE.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll("");
    return DASHES
        .matcher(SPACES.matcher(plain).replaceAll(" "))
        .replaceAll("-")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /** A name that has a row of its own stays itself. If it is like another, a note says so. */
  public void declare(String topic, String name) {
    String alike = names(topic).byKey.putIfAbsent(key(name), name);
    if (names(topic).exact.add(name) && alike != null && !alike.equals(name)) {
      notes.add(
          UserText.quoted(name)
              + " looks like "
              + UserText.quoted(alike)
              + ", but they are kept apart.");
    }
  }

  public boolean knows(String topic, String name) {
    return names(topic).byKey.containsKey(key(name));
  }

  /** The name as it was first spelt. */
  public String of(String topic, String name) {
    Names names = names(topic);
    if (name.isEmpty() || names.exact.contains(name)) {
      return name;
    }
    String first = names.byKey.computeIfAbsent(key(name), unseen -> name);
    if (first.equals(name)) {
      names.exact.add(name);
    } else {
      notes.add(UserText.quoted(name) + " is taken to be " + UserText.quoted(first) + ".");
    }
    return first;
  }

  private Names names(String topic) {
    return topics.computeIfAbsent(topic, first -> new Names(new HashSet<>(), new HashMap<>()));
  }
}
