package dev.termin.cpsat;

import static dev.termin.PackagedService.JAR;
import static dev.termin.PackagedService.JAVA;
import static dev.termin.PackagedService.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.PackagedService;
import dev.termin.web.ServiceTest.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** CP-SAT's children under the packaged service, while processes are killed. */
class CpSatIT {
  private static final String IDLE = "termin_cpsat_children{state=\"idle\"}";
  private static final String BUSY = "termin_cpsat_children{state=\"busy\"}";
  private static final String ONE_CHILD = "--termin.cpsat.max-children=1";

  @TempDir private Path folder;

  @Test
  void aSolveOutlivesItsChildAndNoChildOutlivesTheService() throws IOException {
    Path jar = Files.copy(JAR, Files.createDirectory(folder.resolve("a b")).resolve("termin.jar"));
    try (PackagedService service = new PackagedService(jar, folder, ONE_CHILD)) {
      eventually(() -> service.metric(IDLE) == 1);
      CompletableFuture<Answer> disturbed = solve(service, 20, 3);
      busyChild(service).destroyForcibly();

      assertThat(disturbed.join().ok().get("schedule").size()).isEqualTo(400);
      eventually(() -> service.metric(IDLE) == 1);
      assertThat(service.metric("termin_cpsat_lost_children_total")).isEqualTo(1);
      assertThat(solve(service, 8, 60).join().ok().get("status").asString()).isEqualTo("OPTIMAL");

      var unused = solve(service, 20, 60);
      ProcessHandle child = busyChild(service);
      service.kill();

      eventually(() -> hasEnded(child));
      assertThat(folder.resolve("tmp").toFile().list()).noneMatch(name -> name.contains("cpsat"));
    }
  }

  @Test
  void theExtractedJarHasCpSatAndTakesItAlongOnShutdown() throws IOException, InterruptedException {
    Path layers = folder.resolve("layers");
    String[] extract = {
      JAVA,
      "-Djarmode=tools",
      "-jar",
      JAR.toString(),
      "extract",
      "--layers",
      "--destination",
      layers.toString()
    };
    assertThat(new ProcessBuilder(extract).start().waitFor()).isZero();
    Path jar =
        Files.move(
            layers.resolve("application/termin.jar"), layers.resolve("dependencies/termin.jar"));
    try (PackagedService service = new PackagedService(jar, folder, ONE_CHILD)) {
      CompletableFuture<Answer> running = solve(service, 20, 60);
      ProcessHandle child = busyChild(service);
      assertThat(service.get("/actuator/health/solvers").text()).contains("\"available\":true");

      service.terminate();

      assertThat(running.join().ok().get("status").asString()).isEqualTo("FEASIBLE");
      eventually(() -> hasEnded(child));
    }
  }

  @Test
  void turnedOffItStartsNoChildAndSaysSo() throws IOException {
    try (PackagedService service =
        new PackagedService(JAR, folder, "--termin.cpsat.enabled=false")) {
      assertThat(solve(service, 3, 1).join().errors(422).values())
          .containsExactly("CP-SAT is turned off on this server. Use AUTO.");
      assertThat(service.get("/actuator/health/solvers").ok().toString()).contains("turned off");
      assertThat(service.children()).isEmpty();
    }
  }

  /** An orphan that nobody has reaped yet counts as alive, but has no command any more. */
  private static boolean hasEnded(ProcessHandle child) {
    return !child.isAlive() || child.info().command().isEmpty();
  }

  private static ProcessHandle busyChild(PackagedService service) {
    eventually(() -> service.metric(BUSY) == 1);
    assertThat(service.children()).hasSize(1);
    return service.children().get(0);
  }

  /** Posts a square job shop. At size 20 no proof is in reach. */
  private static CompletableFuture<Answer> solve(PackagedService service, int size, int seconds) {
    Random random = new Random(size);
    List<Integer> route = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    StringBuilder shop = new StringBuilder(size + " " + size);
    for (int order = 0; order < size; order++) {
      Collections.shuffle(route, random);
      shop.append('\n');
      route.forEach(machine -> shop.append(machine + " " + random.nextInt(1, 100) + " "));
    }
    return service.post(
        "/api/v1/job-shop/solve?format=jsplib&method=CP_SAT&threads=1&timeLimitSeconds=" + seconds,
        "text/plain",
        shop.toString());
  }
}
