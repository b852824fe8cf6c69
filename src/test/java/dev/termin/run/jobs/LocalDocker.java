package dev.termin.run.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Whether this machine has a Docker engine. Testcontainers' own answer is slow where there is none,
 * since it tries one address after another. This goes by the Docker client's configuration alone.
 */
final class LocalDocker {
  private static final String UNIX = "unix://";

  private LocalDocker() {}

  static boolean runs() {
    return output("docker", "context", "inspect", "--format", "{{.Endpoints.docker.Host}}")
        .filter(LocalDocker::isOnThisMachine)
        .flatMap(endpoint -> output("docker", "version", "--format", "{{.Server.Os}}"))
        .filter("linux"::equals)
        .isPresent();
  }

  /** A remote engine would not publish the database on this machine's loopback. */
  private static boolean isOnThisMachine(String endpoint) {
    return endpoint.startsWith("npipe://")
        || (endpoint.startsWith(UNIX) && Files.exists(Path.of(endpoint.substring(UNIX.length()))));
  }

  private static Optional<String> output(String... command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      try {
        return process.waitFor(5, SECONDS) && process.exitValue() == 0
            ? Optional.of(new String(process.getInputStream().readAllBytes(), UTF_8).strip())
            : Optional.empty();
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException noClient) {
      return Optional.empty();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
