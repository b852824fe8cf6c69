package dev.termin.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ApiDescriptionTest extends ServiceTest {
  private static final Path SPEC = Path.of("api-spec/openapi.yaml");

  @Test
  void theCommittedDocumentIsTheServedOne() throws IOException {
    String served = send(to("/v3/api-docs.yaml")).text();
    if (Boolean.getBoolean("openapi.write")) {
      Files.writeString(SPEC, served);
    }
    assertThat(served)
        .as("To rewrite it: ./mvnw test -Dtest=ApiDescriptionTest -Dopenapi.write")
        .isEqualToNormalizingNewlines(Files.readString(SPEC));
  }

  @Test
  void everyFieldIsDescribed() {
    JsonNode schemas = document().at("/components/schemas");
    assertThat(schemas.propertyNames()).isNotEmpty();
    schemas.forEachEntry(
        (name, schema) ->
            schema
                .get("properties")
                .forEachEntry(
                    (field, property) ->
                        assertThat(property.has("description") || property.has("$ref"))
                            .as(name + "." + field)
                            .isTrue()));
  }

  @Test
  void everyExampleFileIsOfferedAndRunsAsItIs() throws IOException {
    List<String> solved = new ArrayList<>();
    document()
        .get("paths")
        .forEachEntry(
            (path, routes) ->
                routes
                    .at("/post/requestBody/content")
                    .forEachEntry(
                        (type, content) ->
                            content
                                .path("examples")
                                .forEachEntry(
                                    (name, example) -> {
                                      if (path.endsWith("/jobs")) {
                                        return; // The tests of jobs submit them all.
                                      }
                                      JsonNode value = example.get("value");
                                      String body =
                                          value.isString() ? value.asString() : value.toString();
                                      JsonNode answer =
                                          post(path, type, body.getBytes(StandardCharsets.UTF_8))
                                              .ok();
                                      if (path.endsWith("/solve")) {
                                        assertThat(answer.get("status").asString())
                                            .as(name)
                                            .isIn(expectedStatuses(name, value));
                                      }
                                      if (path.endsWith("/solve")) {
                                        solved.add(name);
                                      } else if (path.endsWith("/check")) {
                                        assertThat(answer.get("feasible").asBoolean())
                                            .as(name)
                                            .isEqualTo(answer.get("violations").isEmpty());
                                        solved.add(name);
                                      }
                                    })));

    // The templates are examples too, but no files.
    assertThat(solved.removeIf("template"::equals)).isTrue();
    try (Stream<Path> files = Files.walk(Path.of("api-spec/examples"))) {
      assertThat(solved).hasSameSizeAs(files.filter(Files::isRegularFile).toList());
    }
  }

  @Test
  void plainTextHasAnExampleWhereThereIsNoBenchmarkFile() {
    JsonNode paths = document().get("paths");
    List<String> conversions =
        paths.propertyNames().stream().filter(path -> path.endsWith("/convert")).toList();

    assertThat(conversions)
        .isNotEmpty()
        .allSatisfy(
            path -> {
              JsonNode text = paths.get(path).at("/post/requestBody/content/text~1plain");
              if (!text.has("examples")) {
                post(
                        path,
                        "text/plain",
                        text.get("example").asString().getBytes(StandardCharsets.UTF_8))
                    .ok();
              }
            });
  }

  /** Only an example that is too large to be proved sets itself a time limit. */
  private static List<String> expectedStatuses(String name, JsonNode request) {
    if (name.contains("conflict")) {
      return List.of("INFEASIBLE");
    }
    return request.path("options").has("timeLimitSeconds")
        ? List.of("OPTIMAL", "FEASIBLE")
        : List.of("OPTIMAL");
  }

  private JsonNode document() {
    return send(to("/v3/api-docs")).ok();
  }
}
