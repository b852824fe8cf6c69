package dev.termin.cpsat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.stream.Stream;

/** The folders into which starting children unpack some 70 MB of native libraries. */
final class ScratchFolders {
  private static final String PREFIX = "termin-cpsat-";

  /** No child takes this long to start. */
  private static final Duration ABANDONED_AFTER = Duration.ofMinutes(5);

  private ScratchFolders() {}

  /** Makes one, and removes those of children that were killed together with their service. */
  static Path createIn(Path parent) throws IOException {
    long oldest = System.currentTimeMillis() - ABANDONED_AFTER.toMillis();
    File[] others = parent.toFile().listFiles((folder, name) -> name.startsWith(PREFIX));
    for (File other : others == null ? new File[0] : others) {
      if (other.lastModified() < oldest) {
        delete(other.toPath());
      }
    }
    return Files.createTempDirectory(parent, PREFIX);
  }

  /** Removes what it can, and follows no links. */
  static void delete(Path folder) {
    try (Stream<Path> paths = Files.walk(folder)) {
      paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException | UncheckedIOException goneOrNotOurs) {
      // The next start tries again.
    }
  }
}
