package dev.termin.faults;

import dev.termin.PackagedService;
import dev.termin.web.ServiceTest.Answer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Processes of the packaged jar on one database, called in turn as a load balancer would. */
public final class Replicas implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final Path folder;
  private final List<String> settings = new ArrayList<>();
  private final AtomicReferenceArray<PackagedService> live;
  private final AtomicInteger turn = new AtomicInteger();

  /** None runs yet. Without a datasource among the settings, the H2 file is in the folder. */
  public Replicas(int count, Path folder, List<String> settings) {
    this.folder = folder;
    this.settings.addAll(settings);
    this.settings.add("--termin.callbacks.allowed-hosts=127.0.0.1");
    this.settings.add("--termin.callbacks.secret=" + "fault-run".repeat(4));
    live = new AtomicReferenceArray<>(count);
  }

  public PackagedService start(int replica, String... further) {
    String[] all = Stream.concat(settings.stream(), Stream.of(further)).toArray(String[]::new);
    try {
      live.set(replica, new PackagedService(PackagedService.JAR, folder, all));
      return live.get(replica);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Sends SIGKILL, whatever requests are under way. */
  public void kill(int replica) {
    PackagedService service = live.getAndSet(replica, null);
    if (service != null) {
      service.kill();
    }
  }

  /** The number of solves that a live replica is at. */
  public int solves(int replica) {
    return (int) live.get(replica).metric("termin_executor_admitted_solves");
  }

  public boolean hasDatabase(int replica) {
    return live.get(replica).metric("termin_jobs_database_up") == 1;
  }

  Optional<Answer> get(String path) {
    return send(path, HttpRequest.Builder::GET);
  }

  Optional<Answer> post(String path, String json, String... headers) {
    return send(
        path,
        request ->
            (headers.length == 0 ? request : request.headers(headers))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json)));
  }

  /** Empty if the replica is down or says to come back later. */
  private Optional<Answer> send(String path, UnaryOperator<HttpRequest.Builder> method) {
    PackagedService service = live.get(Math.floorMod(turn.getAndIncrement(), live.length()));
    if (service == null) {
      return Optional.empty();
    }
    try {
      HttpRequest.Builder request = service.to("/api/v1/" + path).timeout(PATIENCE);
      return Optional.of(PackagedService.send(method.apply(request)).join())
          .filter(answer -> answer.status() != 503 && answer.status() != 429);
    } catch (CompletionException connectionLost) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    IntStream.range(0, live.length()).forEach(this::kill);
  }
}
