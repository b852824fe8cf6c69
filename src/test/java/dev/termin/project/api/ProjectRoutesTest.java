package dev.termin.project.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.web.ServiceTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ProjectRoutesTest extends ServiceTest {
  private static final String SOLVE = "/api/v1/projects/solve";
  private static final Path EXAMPLES = Path.of("api-spec/examples/projects");

  @Test
  void givesRowsChainsAndUsageInTheCallersUnits() {
    JsonNode result =
        post(
                SOLVE,
                """
        {'resources': [{'id': 'crew', 'capacity': 0.3}],
         'tasks': [{'id': 'dig', 'duration': 1.5, 'demands': {'crew': 0.1}},
                   {'id': 'drain', 'duration': 1, 'demands': {'crew': 0.2}, 'deadline': 1},
                   {'id': 'done', 'duration': 0, 'demands': {'crew': 9}, 'predecessors': ['dig', 'drain']}]}
        """)
            .ok();

    assertThat(result.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(result.get("objective").asDouble()).isEqualTo(1.5);
    assertThat(result.get("width").asInt()).isEqualTo(result.get("chains").size()).isEqualTo(2);
    assertThat(result.at("/resources/0/usage").toString().replace('"', '\''))
        .isEqualTo("[{'start':0,'end':1,'amount':0.3},{'start':1,'end':1.5,'amount':0.1}]");
  }

  @Test
  void startsOnTheStepKeepsTheTrueEndAndSaysSo() {
    JsonNode result =
        post(SOLVE, "{'timeStep': 5, 'tasks': [{'id': 'A', 'duration': 3, 'release': 1}]}").ok();

    assertThat(result.get("objective").asDouble()).isEqualTo(8);
    assertThat(remarks(result.get("warnings")))
        .containsOnlyKeys("/tasks/0/duration", "/tasks/0/release");
  }

  @Test
  void aDemandAboveTheCapacityIsInfeasibleAndNamesBoth() {
    JsonNode result =
        post(
                SOLVE,
                """
        {'resources': [{'id': 'crane', 'capacity': 1}],
         'tasks': [{'id': 'A', 'duration': 1}, {'id': 'lift', 'duration': 1, 'demands': {'crane': 2}}]}
        """)
            .ok();

    assertThat(result.get("status").asString()).isEqualTo("INFEASIBLE");
    assertThat(remarks(result.get("conflict")))
        .containsEntry("/tasks/1/demands/crane", "Task 'lift' needs 2 of resource 'crane'.")
        .containsOnlyKeys("/tasks/1/demands/crane", "/resources/0/capacity");
  }

  @Test
  void allFaultsComeAtOnce() {
    Map<String, String> errors =
        post(
                SOLVE,
                """
        {'resources': [{'id': 'crew', 'capacity': -1}],
         'tasks': [{'id': 'a', 'duration': -1, 'predecessors': ['b'], 'demands': {'crow': 1, 'crew': -2}},
                   {'id': 'b', 'predecessors': ['x', 'a']}]}
        """)
            .errors(422);

    assertThat(errors)
        .containsOnlyKeys(
            "/resources/0/capacity",
            "/tasks/0/duration",
            "/tasks/0/demands/crow",
            "/tasks/0/demands/crew",
            "/tasks/1/duration",
            "/tasks/1/predecessors/0",
            "/tasks/0/predecessors/0");
    assertThat(errors.get("/tasks/0/predecessors/0")).contains("'a' → 'b' → 'a'");
  }

  @Test
  void bothFileFormatsStandForTheSameRequest() throws IOException {
    JsonNode request = convert(example("psplib.txt")).ok();

    assertThat(convert(example("patterson.txt")).ok()).isEqualTo(request);
    assertThat(request.at("/tasks/4").toString().replace('"', '\''))
        .isEqualTo("{'id':'5','duration':2,'demands':{'R1':1,'R2':2},'predecessors':['2','3']}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "psplib.txt    | 2        1          1 | 2 3 1   | have 8 modes",
        "psplib.txt    | nonrenewable              :  0 | doubly constrained : 2 | Doubly constrained",
        "psplib.txt    | RESOURCEAVAILABILITIES | OTHER  | no RESOURCEAVAILABILITIES",
        "patterson.txt | 6 2                   | 7 2     | ends too soon",
        "patterson.txt | 3 2 3 4               | 3 2 3 9 | Line 3: A successor"
      })
  void aFaultyFileIsRefusedWithTheReason(String file, String good, String bad, String words)
      throws IOException {
    assertThat(convert(example(file).replace(good, bad)).errors(400).get("")).contains(words);
  }

  private Answer convert(String text) {
    return post("/api/v1/projects/convert", "text/plain", text.getBytes(StandardCharsets.UTF_8));
  }

  private static String example(String name) throws IOException {
    return Files.readString(EXAMPLES.resolve(name));
  }
}
