package dev.termin.web.jobs;

import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;

/**
 * Who asks about jobs, and by which way.
 *
 * @param owner the name of the API key; empty at a service without keys
 * @param prefix what stands before the service's paths: a context path, or a proxy's prefix
 */
public record Caller(String owner, String prefix) {
  public static Caller of(HttpServletRequest http) {
    Principal named = http.getUserPrincipal();
    return new Caller(named == null ? "" : named.getName(), http.getContextPath());
  }
}
