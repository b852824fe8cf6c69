package dev.termin.web.jobs;

import static dev.termin.PackagedService.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.run.Problem;
import dev.termin.run.database.Database;
import dev.termin.web.ServiceTest;
import dev.termin.web.ServiceTest.Answer;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class JobRoutesTest extends ServiceTest {
  private static final String API = "/api/v1/";
  private static final String SHOP =
      "{'machines': [{'id': 'saw'}], 'orders': [{'id': 'A', 'operations': [{'machine': 'saw', 'duration': %s}]}]%s}";

  @Autowired private List<Problem<?, ?>> problems;
  @Autowired private Database database;
  @Autowired private MeterRegistry meters;

  @Test
  void everyExampleGivesAsAJobWhatItGivesAtOnce() throws IOException {
    for (Problem<?, ?> problem : problems) {
      try (Stream<Path> files = Files.list(Path.of("api-spec/examples", problem.name()))) {
        for (Path example : files.filter(Files::isRegularFile).toList()) {
          String type = example.toString().endsWith(".json") ? "application/json" : "text/plain";
          byte[] body = Files.readAllBytes(example);
          JsonNode job = accepted(post(API + problem.name() + "/jobs", type, body));
          JsonNode direct = post(API + problem.name() + "/solve", type, body).ok();

          List<JsonNode> events = events(send(to(pathOf(job) + "/events")));
          assertThat(events).doesNotHaveDuplicates().last().isEqualTo(send(to(pathOf(job))).ok());
          assertThat(events.get(events.size() - 1).get("state").asString()).isEqualTo("COMPLETED");
          JsonNode result = send(to(job.get("resultUrl").asString())).ok();
          assertThat(result.propertyNames()).containsExactlyElementsOf(direct.propertyNames());
          assertThat(result.get("status")).isEqualTo(direct.get("status"));
          assertThat(result.get("objective")).isEqualTo(direct.get("objective"));
        }
      }
    }
  }

  @Test
  void aWaitingJobHasNoResultAndItsStreamsSeeItCancelled() {
    // An ended job is made to look queued: it has no task, so no worker takes it.
    JsonNode job = accepted(post(API + "job-shop/jobs", SHOP.formatted(3, "")));
    String id = job.get("id").asString();
    send(to(pathOf(job) + "/events"));
    database.call(
        sql ->
            sql.sql("delete from job_document where job_id = ? and kind = 'result'")
                .param(id)
                .update());
    database.call(
        sql ->
            sql.sql("update job set state = 'QUEUED', finished_at = null where id = ?")
                .param(id)
                .update());
    assertThat(send(to(job.get("resultUrl").asString())).errors(409).get("")).contains("QUEUED");

    CompletableFuture<Answer> stream =
        CompletableFuture.supplyAsync(() -> send(to(pathOf(job) + "/events")));
    eventually(() -> meters.get("termin.jobs.streams").gauge().value() == 1);
    assertThat(post(pathOf(job) + "/cancel", "").ok().get("state").asString())
        .isEqualTo("CANCELLED");

    assertThat(events(stream.join()))
        .extracting(event -> event.get("state").asString())
        .containsExactly("QUEUED", "CANCELLED");
    assertThat(send(to(job.get("resultUrl").asString())).errors(409).get("")).contains("CANCELLED");
  }

  @Test
  void aKeyGivesTheSameJobOnlyForTheSameRequest() {
    String key = UUID.randomUUID().toString();
    JsonNode first = accepted(keyed("job-shop", key, SHOP.formatted(3, "")));

    assertThat(accepted(keyed("job-shop", key, SHOP.formatted("3.0", "  "))).get("id"))
        .isEqualTo(first.get("id"));
    assertThat(keyed("job-shop", key, SHOP.formatted(4, "")).errors(422).get(""))
        .contains(first.get("id").asString());
    assertThat(keyed("job-shop", "k".repeat(256), SHOP.formatted(3, "")).errors(400)).hasSize(1);

    String orders = "{'orders': [{'id': 'A', 'duration': 1}]}";
    accepted(keyed("due-dates/common", key + "2", orders));
    assertThat(keyed("due-dates/on-time", key + "2", orders).errors(422)).hasSize(1);
  }

  @Test
  void faultsComeAtSubmission() {
    String options =
        ", 'options': {'callbackUrl': 'https://erp.invalid/hook', 'timeLimitSeconds': %d}";
    assertThat(
            post(API + "job-shop/jobs", SHOP.formatted(-1, options.formatted(86_401))).errors(422))
        .containsOnlyKeys(
            "/orders/0/operations/0/duration", "/options/callbackUrl", "/options/timeLimitSeconds");
    assertThat(
            post(API + "job-shop/solve", SHOP.formatted(1, options.formatted(1)))
                .errors(422)
                .get("/options/callbackUrl"))
        .contains("jobs only");
  }

  @Test
  void aJobIsListedAndFoundOnlyUnderItsProblemUntilItIsDeleted() {
    JsonNode job = accepted(post(API + "job-shop/jobs", SHOP.formatted(3, "")));
    String id = job.get("id").asString();
    assertThat(send(to(API + "jobs?problem=job-shop&limit=1")).ok().at("/jobs/0/id").asString())
        .isEqualTo(id);
    assertThat(send(to(API + "projects/jobs/" + id + "/result")).errors(404).get(""))
        .contains(job.get("resultUrl").asString());

    assertThat(send(to(pathOf(job)).DELETE()).status()).isEqualTo(204);
    for (String gone :
        List.of(
            pathOf(job),
            pathOf(job) + "/events",
            job.get("resultUrl").asString(),
            API + "jobs/x")) {
      assertThat(send(to(gone).header("Accept", "application/json, text/event-stream")).errors(404))
          .hasSize(1);
    }
    for (String wrong :
        List.of("state=ASLEEP", "problem=sudoku", "limit=0", "limit=501", "cursor=x")) {
      assertThat(send(to(API + "jobs?" + wrong)).errors(400)).as(wrong).hasSize(1);
    }
  }

  private Answer keyed(String problem, String key, String json) {
    return send(
        to(API + problem + "/jobs")
            .header("Content-Type", "application/json")
            .header("Idempotency-Key", key)
            .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"'))));
  }

  private static JsonNode accepted(Answer answer) {
    assertThat(answer.status()).as(answer.text()).isEqualTo(202);
    return answer.json();
  }

  private static String pathOf(JsonNode job) {
    return API + "jobs/" + job.get("id").asString();
  }

  private static List<JsonNode> events(Answer stream) {
    assertThat(stream.type()).startsWith("text/event-stream");
    return stream
        .text()
        .lines()
        .filter(line -> line.startsWith("data:"))
        .map(line -> JsonMapper.shared().readTree(line.substring("data:".length())))
        .toList();
  }
}
