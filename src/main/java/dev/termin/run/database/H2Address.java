package dev.termin.run.database;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.h2.engine.ConnectionInfo;

/**
 * Where an H2 file is, and how it is opened.
 *
 * @param name as H2 takes it: without its ending, and perhaps with a file system
 * @param options those of the operator's URL, each after a semicolon
 */
record H2Address(String name, String options) {
  /**
   * Without {@code WRITE_DELAY=0} a killed JVM loses committed rows. H2's own shutdown hook would
   * close the file before running jobs are handed back.
   */
  private static final List<String> DEFAULTS =
      List.of(
          "WRITE_DELAY=0", "DB_CLOSE_ON_EXIT=FALSE", "LOCK_TIMEOUT=10000", "TRACE_LEVEL_FILE=0");

  /** With these, the file is shared with other processes, or cannot be searched. */
  private static final List<String> UNSUPPORTED =
      List.of("AUTO_SERVER", "FILE_LOCK", "CIPHER", "ACCESS_MODE_DATA");

  /** Empty unless the URL names a file that {@link H2File} can look after. */
  static Optional<H2Address> of(String url) {
    if (!url.startsWith("jdbc:h2:")) {
      return Optional.empty();
    }
    String[] parts = url.split("(?=;)", 2);
    ConnectionInfo place = new ConnectionInfo(parts[0], null, null, null);
    if (place.isRemote() || !place.isPersistent()) {
      return Optional.empty();
    }
    return Optional.of(new H2Address(place.getName(), parts.length == 1 ? "" : parts[1]))
        .filter(address -> UNSUPPORTED.stream().noneMatch(address::sets));
  }

  String url() {
    StringBuilder url = new StringBuilder("jdbc:h2:file:" + name + options);
    DEFAULTS.stream()
        .filter(option -> !sets(option.substring(0, option.indexOf('='))))
        .forEach(option -> url.append(';').append(option));
    return url.toString();
  }

  private boolean sets(String option) {
    return options.toUpperCase(Locale.ROOT).contains(";" + option + "=");
  }
}
