package dev.termin.benchmark;

import dev.termin.TerminApplication;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The whole service in this JVM, called over loopback, so that a figure includes all its work. */
final class LocalService implements AutoCloseable {
  /** A result, and how long its caller waited for it. */
  record Answer(JsonNode result, double seconds) {
    double number(String field) {
      return result.path(field).asDouble(Double.NaN);
    }

    String status() {
      return result.get("status").asString();
    }
  }

  private final ConfigurableApplicationContext context;
  private final HttpClient client = HttpClient.newHttpClient();

  LocalService(String... settings) {
    List<String> all = new ArrayList<>(List.of("--server.port=0", "--logging.level.root=warn"));
    all.addAll(List.of(settings));
    context = SpringApplication.run(TerminApplication.class, all.toArray(String[]::new));
  }

  int port() {
    return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
  }

  <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  /** Posts to a path under {@code /api/v1/}, and throws unless the answer is a 200. */
  Answer post(String path, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port() + "/api/v1/" + path))
            .header("Content-Type", body.startsWith("{") ? "application/json" : "text/plain")
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    long began = System.nanoTime();
    HttpResponse<String> response =
        client.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    double seconds = (System.nanoTime() - began) / 1e9;
    if (response.statusCode() != 200) {
      throw new IllegalStateException(response.statusCode() + ": " + response.body());
    }
    return new Answer(JsonMapper.shared().readTree(response.body()), seconds);
  }

  @Override
  public void close() {
    context.close();
  }
}
