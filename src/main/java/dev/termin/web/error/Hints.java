package dev.termin.web.error;

import dev.termin.files.UserText;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Guesses which name someone meant. */
public final class Hints {
  private static final int MAX_CANDIDATES = 5_000;
  private static final int MAX_COMPARED_LENGTH = 40;
  private static final int MAX_LISTED = 20;

  private Hints() {}

  /** A sentence with the nearest known name or, if none is near, with the known names. */
  public static String forUnknown(String name, Collection<String> known) {
    return nearest(name, known)
        .map(nearest -> "Did you mean " + UserText.quoted(nearest) + "?")
        .orElseGet(() -> listing(known));
  }

  private static String listing(Collection<String> known) {
    String first =
        known.stream().limit(MAX_LISTED).map(UserText::quoted).collect(Collectors.joining(", "));
    int more = known.size() - MAX_LISTED;
    return "Known: "
        + (known.isEmpty() ? "none" : first)
        + (more > 0 ? " and " + more + " more." : ".");
  }

  /** The known name that is only a slip away, if there is one. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    if (name.length() > MAX_COMPARED_LENGTH) {
      return Optional.empty();
    }
    String typed = name.strip().toLowerCase(Locale.ROOT);
    var edits = new DamerauLevenshteinDistance(Math.min(4, typed.length() / 3));
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : known.stream().limit(MAX_CANDIDATES).toList()) {
      String lower = candidate.toLowerCase(Locale.ROOT);
      int distance = edits.apply(typed, lower);
      if (distance < 0
          && Math.min(typed.length(), lower.length()) >= 3
          && (lower.startsWith(typed) || typed.startsWith(lower))) {
        distance = MAX_COMPARED_LENGTH + Math.abs(typed.length() - lower.length());
      }
      if (distance >= 0 && distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    return Optional.ofNullable(nearest);
  }
}
