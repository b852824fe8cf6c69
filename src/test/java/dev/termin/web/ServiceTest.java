package dev.termin.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls the whole service over HTTP. All subclasses share one running service. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = "termin.http.max-request-size=100KB")
public abstract class ServiceTest {
  protected static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @LocalServerPort private int port;

  /** What the service said. */
  public record Answer(int status, String type, String text) {
    public JsonNode json() {
      return JsonMapper.shared().readTree(text);
    }

    /** The body of a 200. */
    public JsonNode ok() {
      assertThat(status).as(text).isEqualTo(200);
      return json();
    }

    /** The details by their pointers, of problem details with this status. */
    public Map<String, String> errors(int expected) {
      assertThat(status).as(text).isEqualTo(expected);
      assertThat(type).startsWith("application/problem+json");
      assertThat(json().get("status").asInt()).isEqualTo(expected);
      return remarks(json().get("errors"));
    }
  }

  protected static Map<String, String> remarks(JsonNode list) {
    return list.valueStream()
        .collect(
            Collectors.toMap(
                remark -> remark.get("pointer").asString(),
                remark -> remark.get("detail").asString(),
                (a, b) -> a + " | " + b));
  }

  /** Posts JSON that is written with single quotes. */
  protected Answer post(String path, String json) {
    return post(path, "application/json", json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  protected Answer post(String path, String type, byte[] body) {
    return send(
        to(path).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
  }

  protected int port() {
    return port;
  }

  protected HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  protected static Answer send(HttpRequest.Builder request) {
    HttpResponse<String> response =
        CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    return new Answer(
        response.statusCode(),
        response.headers().firstValue("Content-Type").orElse(""),
        response.body());
  }
}
