package dev.termin;

import static org.awaitility.Awaitility.await;

import dev.termin.web.ServiceTest.Answer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged service as a process of its own, on a free port, for the {@code *IT} classes. */
public final class PackagedService implements AutoCloseable {
  public static final Path JAR = Path.of("target", "termin.jar").toAbsolutePath();
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final Pattern STARTED =
      Pattern.compile("(?s)started on ports? (\\d+).*Started TerminApplication");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Path log;
  private final Process process;
  private final int port;

  /**
   * Starts a jar and waits until it serves.
   *
   * @param folder where it runs; its temporary files go to {@code tmp} in there
   * @param settings such as {@code --termin.executor.cores=1}
   */
  public PackagedService(Path jar, Path folder, String... settings) throws IOException {
    this(command(jar, folder, settings), folder);
  }

  /** Starts the service by any command, and waits until it serves. Its log goes to the folder. */
  public PackagedService(ProcessBuilder command, Path folder) throws IOException {
    log = Files.createTempFile(folder, "service", ".log");
    process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      eventually(() -> !process.isAlive() || STARTED.matcher(log()).find());
      Matcher started = STARTED.matcher(log());
      if (!started.find()) {
        throw new IllegalStateException("The service did not start:\n" + log());
      }
      port = Integer.parseInt(started.group(1));
    } catch (RuntimeException failure) {
      kill();
      throw failure;
    }
  }

  private static ProcessBuilder command(Path jar, Path folder, String... settings)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(JAVA, "-Xmx512m", "-XX:TieredStopAtLevel=1"));
    command.add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
    command.addAll(
        List.of("-jar", jar.toString(), "--server.address=127.0.0.1", "--server.port=0"));
    command.add("--termin.warm-up=0");
    command.addAll(List.of(settings));
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  /** Waits for something that another process does. */
  public static void eventually(Callable<Boolean> condition) {
    await().atMost(Duration.ofMinutes(2)).pollInterval(Duration.ofMillis(20)).until(condition);
  }

  public int port() {
    return port;
  }

  public Answer get(String path) {
    return send(to(path)).join();
  }

  /** Does not wait, so that a test can disturb the request. */
  public CompletableFuture<Answer> post(String path, String type, String body) {
    return send(
        to(path).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  /** The value of a Prometheus series, named with its labels; NaN if there is none. */
  public double metric(String series) {
    return get("/actuator/prometheus")
        .text()
        .lines()
        .filter(line -> line.startsWith(series + " "))
        .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
        .findAny()
        .orElse(Double.NaN);
  }

  public String log() {
    try {
      return Files.readString(log);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public List<ProcessHandle> children() {
    return process.children().toList();
  }

  /** Sends SIGKILL, and waits for the end. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** Sends SIGTERM, and waits for the end. */
  public void terminate() {
    process.destroy();
    eventually(() -> !process.isAlive());
  }

  @Override
  public void close() {
    kill();
  }

  public HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  public static CompletableFuture<Answer> send(HttpRequest.Builder request) {
    return CLIENT
        .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
        .thenApply(
            response ->
                new Answer(
                    response.statusCode(),
                    response.headers().firstValue("Content-Type").orElse(""),
                    response.body()));
  }
}
