package dev.termin.run.jobs;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A callback's receiver on loopback. */
final class Receiver implements AutoCloseable {
  record Call(String path, String timestamp, String signature, String body) {}

  /** Makes it take the request and never answer. */
  static final int SILENCE = 0;

  final List<Call> calls = new CopyOnWriteArrayList<>();
  volatile int status = 204;

  private final HttpServer server;

  Receiver() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  String hostAndPort() {
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  String url() {
    return "http://" + hostAndPort() + "/hook";
  }

  private void answer(HttpExchange exchange) throws IOException {
    int answer = status;
    calls.add(
        new Call(
            exchange.getRequestURI().getPath(),
            exchange.getRequestHeaders().getFirst("Termin-Timestamp"),
            exchange.getRequestHeaders().getFirst("Termin-Signature"),
            new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
    if (answer != SILENCE) {
      exchange.getResponseHeaders().set("Location", "http://" + hostAndPort() + "/elsewhere");
      exchange.sendResponseHeaders(answer, -1);
      exchange.close();
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
