package dev.termin.web.error;

import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Gives problem details, not an HTML page, for what Tomcat refuses before any route sees it. */
@Component
class ContainerErrors implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {
  private static final Logger LOG = LoggerFactory.getLogger(ContainerErrors.class);

  @Override
  public void customize(ConfigurableTomcatWebServerFactory tomcat) {
    tomcat.addContextCustomizers(
        context -> context.getParent().getPipeline().addValve(new Reporter()));
  }

  private static final class Reporter extends ErrorReportValve {
    @Override
    protected void report(Request request, Response response, @Nullable Throwable cause) {
      HttpStatusCode status = HttpStatusCode.valueOf(response.getStatus());
      if (!status.isError() || response.getContentWritten() > 0 || !response.setErrorReported()) {
        return;
      }
      String detail =
          switch (status.value()) {
            case 400 ->
                "The request is not valid HTTP. Look for unescaped characters in the URL, and for malformed or very long headers.";
            case 408 -> "The body came too slowly.";
            default -> "The request could not be served.";
          };
      response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
      try {
        Writer body = response.getReporter();
        if (body != null) {
          body.write(JsonMapper.shared().writeValueAsString(ProblemDetails.of(status, detail)));
          response.finishResponse();
        }
      } catch (IOException callerGone) {
        LOG.debug("An error could not be sent", callerGone);
      }
    }
  }
}
