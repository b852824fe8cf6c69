package dev.termin.web.request;

import dev.termin.run.database.Ticker;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Component;

/**
 * Polls the connections that have a {@link CallerWatch}. Tomcat reads nothing while an answer is
 * pending, so by itself it would notice a closed connection only when it writes.
 */
@Component
class CallerWatches
    implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory>,
        Ordered,
        AutoCloseable {
  private static final Duration PAUSE = Duration.ofMillis(200);

  private final Map<CallerWatch, org.apache.coyote.Request> watched = new ConcurrentHashMap<>();
  private final Ticker poller = new Ticker("caller-watch", PAUSE, this::poll);

  @Override
  public void customize(ConfigurableTomcatWebServerFactory tomcat) {
    tomcat.addEngineValves(new Starter());
  }

  /** Outside {@link UploadPacing}, which may still read from the connection after the route. */
  @Override
  public int getOrder() {
    return 0;
  }

  @Override
  public void close() {
    poller.close();
  }

  private void poll() {
    watched.entrySet().removeIf(entry -> !entry.getKey().look(entry.getValue()));
  }

  private final class Starter extends ValveBase {
    Starter() {
      super(true);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
      getNext().invoke(request, response);
      if (request.isAsync()
          && request.getAttribute(CallerWatch.ATTRIBUTE) instanceof CallerWatch watch) {
        watched.put(watch, request.getCoyoteRequest());
      }
    }
  }
}
