package dev.termin.deployment;

import static dev.termin.PackagedService.eventually;
import static dev.termin.deployment.ProjectFiles.container;
import static dev.termin.deployment.ProjectFiles.find;
import static dev.termin.deployment.ProjectFiles.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.termin.PackagedService;
import dev.termin.run.jobs.TestPostgres;
import dev.termin.web.ServiceTest.Answer;
import io.fabric8.kubernetes.api.model.Secret;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/**
 * The image without Docker: the Dockerfile's own commands unpack the jar and start it, with the
 * variables of the Compose file, on PostgreSQL.
 */
class ImageIT {
  private static final String KEY = "0123456789abcdef".repeat(4);
  private static final String BUILT = "--from=build /build/";

  @TempDir private static Path folder;
  private static Path image;
  private static List<Path> imageFiles;
  private static PackagedService service;
  private static JsonNode solved;

  @BeforeAll
  static void buildStartAndUse() throws IOException, InterruptedException {
    Files.copy(
        PackagedService.JAR, Files.createDirectory(folder.resolve("target")).resolve("termin.jar"));
    assertThat(java("RUN").directory(folder.toFile()).start().waitFor()).isZero();
    image = Files.createDirectory(folder.resolve("image"));
    for (String copy : Dockerfile.all("COPY")) {
      if (copy.startsWith(BUILT)) {
        String layer = copy.substring(BUILT.length(), copy.lastIndexOf(' '));
        FileSystemUtils.copyRecursively(folder.resolve(layer), image);
      }
    }
    imageFiles = filesIn(image);

    Map<String, String> variables = new HashMap<>();
    ProjectFiles.yaml("docker-compose.yml")
        .at("/services/termin/environment")
        .forEachEntry(
            (name, value) -> variables.put(name, value.asString().replaceAll("\\$\\{.*}", KEY)));
    variables.replace("SPRING_DATASOURCE_URL", TestPostgres.shared().newDatabaseUrl());
    service = new PackagedService(entryPoint(variables), folder);

    solved = post("job-shop/solve?format=jsplib&method=CP_SAT&timeLimitSeconds=60").ok();
    String job = post("job-shop/jobs?format=jsplib").json().get("id").asString();
    eventually(() -> send(service.to("/api/v1/jobs/" + job)).text().contains("COMPLETED"));
  }

  @AfterAll
  static void stop() {
    if (service != null) {
      service.close();
    }
  }

  @Test
  void cpSatSolvesAndNothingIsWrittenOutsideTmp() throws IOException {
    assertThat(solved.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(service.children()).isNotEmpty();
    assertThat(filesIn(image)).isEqualTo(imageFiles);
    assertThat(folder.resolve("volume")).doesNotExist();
  }

  @Test
  void theProbesAndTheScrapeNeedNoKeyButTheApiDoes() {
    assertThat(find("(/actuator/[a-z/]+)", text("Dockerfile") + ProjectFiles.textUnder("k8s")))
        .contains(container().getReadinessProbe().getHttpGet().getPath())
        .allSatisfy(path -> assertThat(service.get(path).status()).as(path).isEqualTo(200));
    assertThat(service.get("/api/v1/jobs").status()).isEqualTo(401);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theHealthCheckPasses() throws IOException, InterruptedException {
    assertThat(healthCheck(service)).isZero();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theProbesOutlastTlsAManagementPortAndAContextPathWhichLinksHave() throws Exception {
    SelfSigned tls = new SelfSigned(folder);
    Map<String, String> variables = new HashMap<>(tls.serverVariables());
    variables.put("TERMIN_SECURITY_APIKEYS_ERP", KEY);
    variables.put("TERMIN_JOBS_DIRECTORY", folder.resolve("own-jobs").toString());
    variables.put("TERMIN_CPSAT_ENABLED", "false");
    variables.put("TERMIN_WARMUP", "0");
    variables.put("MANAGEMENT_SERVER_ADDRESS", "127.0.0.1");
    variables.put("MANAGEMENT_SERVER_PORT", "0");
    variables.put("SERVER_SERVLET_CONTEXTPATH", "/plan");
    try (PackagedService moved = new PackagedService(entryPoint(variables), folder)) {
      eventually(() -> healthCheck(moved) == 0);
      String probes = "http://127.0.0.1:" + probePort(moved);
      assertThat(
              send(HttpRequest.newBuilder(
                      URI.create(probes + container().getLivenessProbe().getHttpGet().getPath())))
                  .status())
          .isEqualTo(200);
      assertThat(send(HttpRequest.newBuilder(URI.create(probes + "/plan/api/v1/jobs"))).status())
          .isEqualTo(404);

      HttpResponse<String> job =
          tls.client()
              .send(
                  HttpRequest.newBuilder(
                          URI.create(
                              "https://127.0.0.1:" + moved.port() + "/plan/api/v1/job-shop/jobs"))
                      .header("Authorization", "Bearer " + KEY)
                      .POST(HttpRequest.BodyPublishers.ofString("1 1\n0 7"))
                      .build(),
                  HttpResponse.BodyHandlers.ofString());
      assertThat(job.headers().firstValue("Location"))
          .get()
          .asString()
          .startsWith("/plan/api/v1/jobs/");
      assertThat(job.body()).contains("\"/plan/api/v1/job-shop/jobs/");
    }
  }

  @Test
  void theExampleSecretStartsNoService() {
    Secret example = ProjectFiles.manifest("secret.example.yaml", Secret.class);
    assertThatThrownBy(
            () -> new PackagedService(entryPoint(example.getStringData()), folder).close())
        .hasMessageContaining("did not start")
        .hasMessageContaining("termin.security");
  }

  @Test
  void everyMetricThatIsNamedExists() {
    Set<String> named = find("\\b(termin_[a-z_]*[a-z])\\b(?!_)", ProjectFiles.everything());
    for (JsonNode rule : ProjectFiles.yaml("k8s/prometheus/alerts.yml").findValues("expr")) {
      named.addAll(find("\\b([a-z]+_[a-z_]+)[{\\[]", rule.asString()));
    }
    named.removeAll(served("(?m)^(?:# TYPE )?([a-z_]+)"));

    // The rest appear with their first event.
    String source = ProjectFiles.textUnder("src/main/java");
    assertThat(named)
        .allMatch(
            name -> source.contains('"' + name.replaceAll("_total$", "").replace('_', '.') + '"'));
  }

  @Test
  void theManualListsEveryMetricAndAlert() {
    assertThat(find("(?m)^\\| `(\\w+)`", text("docs/operations.md")))
        .containsAll(served("# TYPE (termin_\\w+)(?<!_max) "))
        .containsAll(find("alert: (\\w+)", text("k8s/prometheus/alerts.yml")));
  }

  private static int healthCheck(PackagedService running) throws IOException, InterruptedException {
    ProcessBuilder check = new ProcessBuilder(Dockerfile.command("HEALTHCHECK"));
    check.environment().put("TERMIN_PROBES_PORT", probePort(running));
    return check.start().waitFor();
  }

  private static String probePort(PackagedService running) {
    return find("started on ports \\d+ \\S+ (\\d+)", running.log()).iterator().next();
  }

  private static Set<String> served(String pattern) {
    Set<String> names = find(pattern, service.get("/actuator/prometheus").text());
    assertThat(names).contains("termin_solves_total");
    return names;
  }

  /** Only what a container would give is replaced: address, port, volume and {@code /tmp}. */
  private static ProcessBuilder entryPoint(Map<String, String> variables) throws IOException {
    ProcessBuilder command = java("ENTRYPOINT").directory(image.toFile());
    Map<String, String> environment = command.environment();
    environment.putAll(Dockerfile.environment());
    environment.putAll(variables);
    environment.replaceAll(
        (name, value) ->
            value.equals(Dockerfile.last("VOLUME")) ? folder.resolve("volume").toString() : value);
    environment.put("SERVER_ADDRESS", "127.0.0.1");
    environment.put("SERVER_PORT", "0");
    environment.put("TERMIN_PROBES_PORT", "0");
    command.command().add(1, "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
    return command;
  }

  private static ProcessBuilder java(String instruction) {
    List<String> command = new ArrayList<>(Dockerfile.command(instruction));
    assertThat(command.set(0, PackagedService.JAVA)).isEqualTo("java");
    return new ProcessBuilder(command);
  }

  private static Answer post(String path) {
    String shop = text("api-spec/examples/job-shop/jsplib.txt");
    return send(
        service
            .to("/api/v1/" + path)
            .header("Content-Type", "text/plain")
            .POST(HttpRequest.BodyPublishers.ofString(shop)));
  }

  private static Answer send(HttpRequest.Builder request) {
    return PackagedService.send(request.header("Authorization", "Bearer " + KEY)).join();
  }

  private static List<Path> filesIn(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.sorted().toList();
    }
  }
}
