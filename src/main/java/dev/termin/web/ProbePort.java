package dev.termin.web;

import dev.termin.web.error.ProblemDetails;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Map;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.apache.coyote.http11.Http11NioProtocol;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.health.actuate.endpoint.HealthDescriptor;
import org.springframework.boot.health.actuate.endpoint.HealthEndpoint;
import org.springframework.boot.health.contributor.Status;
import org.springframework.boot.tomcat.TomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Answers the two probes in plain HTTP on a port of their own. An image's health check and a pod's
 * probes then hold whatever TLS, context path or management port the operator sets.
 */
@Component
class ProbePort implements WebServerFactoryCustomizer<TomcatWebServerFactory>, Ordered {
  private static final Map<String, String> GROUPS =
      Map.of("/actuator/health/liveness", "liveness", "/actuator/health/readiness", "readiness");
  private static final int THREADS = 2;

  private final ProbeSettings settings;
  private final ServerProperties server;
  private final ObjectProvider<HealthEndpoint> health;

  ProbePort(
      ProbeSettings settings, ServerProperties server, ObjectProvider<HealthEndpoint> health) {
    this.settings = settings;
    this.server = server;
    this.health = health;
  }

  @Override
  public void customize(TomcatWebServerFactory tomcat) {
    Integer port = settings.port();
    if (port == null) {
      return;
    }
    Http11NioProtocol protocol = new Http11NioProtocol();
    protocol.setAddress(server.getAddress());
    protocol.setMinSpareThreads(THREADS);
    protocol.setMaxThreads(THREADS);
    Connector connector = new Connector(protocol);
    connector.setPort(port);
    tomcat.addAdditionalConnectors(connector);
    tomcat.addEngineValves(new Answerer(connector));
  }

  /** Before any other valve. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  private final class Answerer extends ValveBase {
    private final Connector connector;

    Answerer(Connector connector) {
      super(true);
      this.connector = connector;
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
      if (!connector.equals(request.getConnector())) {
        getNext().invoke(request, response);
        return;
      }
      // Waiting for a body would hold one of the few threads.
      request.getCoyoteRequest().action(ActionCode.DISABLE_SWALLOW_INPUT, null);
      String group = GROUPS.get(String.valueOf(request.getRequestURI()));
      HealthDescriptor probe = group == null ? null : health.getObject().healthForPath(group);
      if (probe == null) {
        ProblemDetails.of(HttpStatus.NOT_FOUND, "This port answers only the probes.")
            .writeTo(response);
        return;
      }
      Status status = probe.getStatus();
      response.setStatus(
          (Status.UP.equals(status) ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE).value());
      response.setContentType(MediaType.APPLICATION_JSON_VALUE);
      response.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(status));
    }
  }
}
