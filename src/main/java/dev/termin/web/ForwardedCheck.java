package dev.termin.web;

import dev.termin.web.error.ProblemDetails;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Refuses forwarded headers from which no link can be built. Spring's filter has put them into the
 * request by now, and they would go on into links and into Swagger UI's script.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
final class ForwardedCheck extends HttpFilter {
  private static final int MAX_PREFIX_LENGTH = 200;
  private static final int MAX_PORT = 65_535;
  private static final Pattern PATH = Pattern.compile("(/([\\w.~!$&()*+,=:@-]|%\\p{XDigit}{2})+)*");
  private static final Pattern HOST =
      Pattern.compile("[\\w.-]*|\\[[\\p{XDigit}:.]+]|[\\p{XDigit}:]+");
  private static final Pattern SCHEME = Pattern.compile("(?i)https?|wss?");

  @Override
  protected void doFilter(HttpServletRequest http, HttpServletResponse answer, FilterChain chain)
      throws IOException, ServletException {
    String refusal = refusal(http);
    if (refusal == null) {
      chain.doFilter(http, answer);
    } else {
      ProblemDetails.of(HttpStatus.BAD_REQUEST, refusal).writeTo(answer);
    }
  }

  private static @Nullable String refusal(HttpServletRequest http) {
    String prefix = http.getContextPath();
    if (prefix.length() > MAX_PREFIX_LENGTH || !PATH.matcher(prefix).matches()) {
      return "X-Forwarded-Prefix must be a path such as /termin, of at most "
          + MAX_PREFIX_LENGTH
          + " characters.";
    }
    if (!HOST.matcher(http.getServerName()).matches()) {
      return "X-Forwarded-Host must be a host's name or address.";
    }
    if (http.getServerPort() < 0 || http.getServerPort() > MAX_PORT) {
      return "X-Forwarded-Port must be at most " + MAX_PORT + ".";
    }
    return SCHEME.matcher(http.getScheme()).matches()
        ? null
        : "X-Forwarded-Proto must be http or https.";
  }
}
