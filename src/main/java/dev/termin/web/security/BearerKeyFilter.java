package dev.termin.web.security;

import dev.termin.web.error.ProblemDetails;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;

/** Makes the name of a valid bearer key the request's principal. The key itself goes no further. */
final class BearerKeyFilter extends HttpFilter {
  private static final String SCHEME = "Bearer ";

  private final ApiKeys keys;

  BearerKeyFilter(ApiKeys keys) {
    this.keys = keys;
  }

  @Override
  protected void doFilter(HttpServletRequest http, HttpServletResponse answer, FilterChain chain)
      throws IOException, ServletException {
    String key = keyOf(http);
    String owner = key == null ? null : keys.ownerOf(key);
    if (owner != null) {
      SecurityContextHolder.setContext(
          new SecurityContextImpl(
              UsernamePasswordAuthenticationToken.authenticated(owner, null, List.of())));
    }
    chain.doFilter(http, answer);
  }

  /** Answers a request that needed a key, with the challenge of RFC 6750. */
  static void challenge(HttpServletRequest http, HttpServletResponse answer) throws IOException {
    boolean missing = keyOf(http) == null;
    answer.setHeader(
        HttpHeaders.WWW_AUTHENTICATE,
        "Bearer realm=\"termin\"" + (missing ? "" : ", error=\"invalid_token\""));
    ProblemDetails.of(
            HttpStatus.UNAUTHORIZED,
            missing
                ? "Send an API key in the header 'Authorization: Bearer <key>'."
                : "The API key is not valid.")
        .writeTo(answer);
  }

  private static @Nullable String keyOf(HttpServletRequest http) {
    String header = http.getHeader(HttpHeaders.AUTHORIZATION);
    return header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
        ? header.substring(SCHEME.length()).strip()
        : null;
  }
}
