package dev.termin.run.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.termin.core.Budget;
import dev.termin.run.Problem;
import dev.termin.run.Solve;
import dev.termin.run.SolveRequest;
import dev.termin.run.SolveResult;
import dev.termin.web.ServiceTest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.json.JsonMapper;

/** What is stored reads back, today and in later releases. */
@TestMethodOrder(MethodOrderer.MethodName.class) // Samples are written before they are read.
class DocumentTest extends ServiceTest {
  /** What earlier releases stored. A sample is added, and never changed. */
  private static final Path SAMPLES = Path.of("src/test/resources/stored");

  @Autowired private List<Problem<?, ?>> problems;

  @Test
  void everyExampleAndItsResultSurviveStorage() throws IOException {
    for (Problem<?, ?> problem : problems) {
      try (Stream<Path> files = Files.list(Path.of("api-spec/examples", problem.name()))) {
        for (Path example :
            files.filter(file -> file.toString().endsWith(".json")).sorted().toList()) {
          roundTrip(problem, example);
        }
      }
    }
  }

  @Test
  void theSamplesOfEveryVersionOpenAndResume() throws IOException {
    for (Problem<?, ?> problem : problems) {
      assertThat(sample(Document.CURRENT_VERSION, problem, "request"))
          .as("To add it: ./mvnw test -Dtest=DocumentTest -Dsamples.write")
          .exists();
      for (int version = 1; version <= Document.CURRENT_VERSION; version++) {
        if (Files.exists(sample(version, problem, "request"))) {
          resume(problem, version);
        }
      }
    }
  }

  @Test
  void aRequestWithAFieldOfALaterReleaseIsRefused() throws IOException {
    Document later =
        stored(
            1,
            "{\"label\": \"a\", \"millis\": 1, \"shifts\": []}".getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> later.toRequest(Puppet.Request.class))
        .isInstanceOf(NewerFormatException.class)
        .hasMessageContaining("shifts");
  }

  private static <Q extends SolveRequest, R extends SolveResult> void roundTrip(
      Problem<Q, R> problem, Path example) throws IOException {
    Q request = JsonMapper.shared().readValue(example, problem.requestType());
    R result = problem.prepare(request).run(Budget.of(Duration.ofSeconds(1)));
    assertThat(Document.of(request).toRequest(problem.requestType())).isEqualTo(request);
    assertThat(Document.of(result).toResult(problem.resultType())).isEqualTo(result);
    if (Boolean.getBoolean("samples.write")) {
      keep(sample(Document.CURRENT_VERSION, problem, "request"), Document.of(request));
      keep(sample(Document.CURRENT_VERSION, problem, "result"), Document.of(result));
    }
  }

  private static <Q extends SolveRequest, R extends SolveResult> void resume(
      Problem<Q, R> problem, int version) throws IOException {
    Q request =
        stored(version, Files.readAllBytes(sample(version, problem, "request")))
            .toRequest(problem.requestType());
    R result =
        stored(version, Files.readAllBytes(sample(version, problem, "result")))
            .toResult(problem.resultType());
    Solve<R> solve = problem.prepare(request);
    solve.resumeFrom(result);
    assertThat(solve.run(Budget.ofSteps(1, 0)).objective())
        .as(problem.name())
        .isCloseTo(result.objective(), within(1e-9));
  }

  private static Path sample(int version, Problem<?, ?> problem, String kind) {
    return SAMPLES.resolve("v" + version + "/" + problem.name() + "." + kind + ".json");
  }

  private static void keep(Path sample, Document document) throws IOException {
    if (!Files.exists(sample)) {
      Files.createDirectories(sample.getParent());
      try (InputStream json = new GZIPInputStream(new ByteArrayInputStream(document.content()))) {
        Files.copy(json, sample);
      }
    }
  }

  private static Document stored(int version, byte[] json) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream zipped = new GZIPOutputStream(bytes)) {
      zipped.write(json);
    }
    return new Document(version, bytes.toByteArray());
  }
}
