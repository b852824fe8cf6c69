package dev.termin.web.time;

import dev.termin.files.UserText;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Hints;
import dev.termin.web.error.Pointer;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds time zones by name. */
final class Zones {
  private static final List<String> NAMES = ZoneId.getAvailableZoneIds().stream().sorted().toList();

  private Zones() {}

  /** The zone with this IANA name or offset. If there is none, that is a fault. */
  static @Nullable ZoneId named(String name, Pointer at, Faults faults) {
    try {
      return ZoneId.of(name.strip());
    } catch (DateTimeException unknown) {
      faults.add(at, "Unknown zone " + UserText.quoted(name) + ". " + hint(name));
      return null;
    }
  }

  private static String hint(String name) {
    String city = "/" + name.substring(name.lastIndexOf('/') + 1).strip().replace(' ', '_');
    return NAMES.stream()
        .filter(
            known ->
                known.regionMatches(true, known.length() - city.length(), city, 0, city.length()))
        .findFirst()
        // An abbreviation is a letter away from that of a zone hours away.
        .or(() -> name.contains("/") ? Hints.nearest(name, NAMES) : Optional.empty())
        .map(known -> "Did you mean " + UserText.quoted(known) + "?")
        .orElse("Use an IANA name such as 'Europe/Warsaw', or an offset such as '+01:00'.");
  }
}
