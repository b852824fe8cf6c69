package dev.termin.web.security;

import dev.termin.web.error.ProblemDetails;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/**
 * Tells browsers what they may do with an answer. Where no key is asked for, it also keeps foreign
 * pages from using the service through the browser of someone who can reach it.
 */
final class BrowserGuard extends HttpFilter {
  /** Swagger UI sets styles inline, and has its icons as data. */
  private static final String CONTENT_POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

  /** No name is looked up: a foreign name that resolves to loopback is the very attack. */
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile("(?i)([\\w.-]+\\.)?localhost\\.?|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1]");

  private final ApiKeys.Access access;

  BrowserGuard(ApiKeys.Access access) {
    this.access = access;
  }

  @Override
  protected void doFilter(HttpServletRequest http, HttpServletResponse answer, FilterChain chain)
      throws IOException, ServletException {
    // Set now: Spring Security's own writers would race with an answer from another thread.
    answer.setHeader("Content-Security-Policy", CONTENT_POLICY);
    answer.setHeader("X-Content-Type-Options", "nosniff");
    answer.setHeader("Referrer-Policy", "same-origin");
    answer.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    answer.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
    String refusal = refusal(http);
    if (refusal == null) {
      chain.doFilter(http, answer);
    } else {
      ProblemDetails.of(HttpStatus.FORBIDDEN, refusal).writeTo(answer);
    }
  }

  private @Nullable String refusal(HttpServletRequest http) {
    if (access == ApiKeys.Access.LOCAL && !LOOPBACK_HOST.matcher(hostAsSent(http)).matches()) {
      return "Without API keys the service answers only as localhost or 127.0.0.1. To use another name, configure a key.";
    }
    return access != ApiKeys.Access.BY_KEY && comesFromForeignPage(http)
        ? "Without API keys the service takes no requests from the pages of other sites."
        : null;
  }

  /** Not the forwarded host, which a rebinding page may set as it likes. */
  private static String hostAsSent(ServletRequest request) {
    return request instanceof ServletRequestWrapper wrapper
        ? hostAsSent(wrapper.getRequest())
        : request.getServerName();
  }

  /** A foreign page cannot set these headers, since no preflight is ever allowed. */
  private static String forwardedOrigin(HttpServletRequest http) {
    return ServletUriComponentsBuilder.fromContextPath(http)
        .replacePath(null)
        .build()
        .toUriString();
  }

  /** Following a link sends no origin, and neither do programs such as curl. */
  private static boolean comesFromForeignPage(HttpServletRequest http) {
    String origin = http.getHeader(HttpHeaders.ORIGIN);
    if (origin == null) {
      return false;
    }
    // The browser's own verdict holds even behind a proxy that rewrites the host.
    String site = http.getHeader("Sec-Fetch-Site");
    return site == null
        ? !origin.endsWith("://" + http.getHeader(HttpHeaders.HOST))
            && !origin.equals(forwardedOrigin(http))
        : !site.equals("same-origin");
  }
}
