package dev.termin.web.security;

import dev.termin.run.callbacks.CallbackSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.security.autoconfigure.actuate.web.servlet.EndpointRequest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.header.HeaderWriterFilter;

/** The filter chain. It keeps no state, and runs once for a request, however that is answered. */
@Configuration(proxyBeanMethods = false)
class SecurityWiring {
  private static final Logger LOG = LoggerFactory.getLogger(SecurityWiring.class);

  @Bean
  SecurityFilterChain filterChain(
      HttpSecurity http, Environment environment, CallbackSettings callbacks) {
    ApiKeys keys = new ApiKeys(environment);
    // Only a warning, since the jobs of a removed key may still have to call back.
    callbacks.secrets().keySet().stream()
        .filter(name -> !keys.hasName(name))
        .forEach(name -> LOG.warn("termin.callbacks.secrets.{} names no API key", name));

    // No cookie carries authority, so there is none to forge, to log out or to return to.
    http.csrf(AbstractHttpConfigurer::disable)
        .logout(AbstractHttpConfigurer::disable)
        .requestCache(AbstractHttpConfigurer::disable)
        .sessionManagement(AbstractHttpConfigurer::disable)
        .securityContext(
            context ->
                context.securityContextRepository(new RequestAttributeSecurityContextRepository()))
        .headers(AbstractHttpConfigurer::disable)
        .addFilterAt(new BrowserGuard(keys.access()), HeaderWriterFilter.class);
    switch (keys.access()) {
      case BY_KEY -> requireKeys(http, keys);
      case LOCAL -> LOG.info("No API key is configured, so the service listens on loopback alone");
      case OPEN -> LOG.warn("Authentication is off: whoever reaches the service can use it");
    }
    return http.build();
  }

  /** Timing each filter would cost more than the filters do. */
  @Bean
  SecurityObservationSettings noSecurityObservations() {
    return SecurityObservationSettings.noObservations();
  }

  private static void requireKeys(HttpSecurity http, ApiKeys keys) {
    http.addFilterBefore(new BearerKeyFilter(keys), AnonymousAuthenticationFilter.class)
        .exceptionHandling(
            refusals ->
                refusals.authenticationEntryPoint(
                    (request, answer, cause) -> BearerKeyFilter.challenge(request, answer)))
        .authorizeHttpRequests(
            routes -> {
              routes.requestMatchers("/api/**").authenticated();
              routes
                  .requestMatchers(
                      EndpointRequest.toAnyEndpoint().excluding("health", "prometheus"))
                  .authenticated();
              // What is left to read are the probes, the metrics, the pages and the description.
              routes.requestMatchers(HttpMethod.GET, "/**").permitAll();
              routes.requestMatchers(HttpMethod.HEAD, "/**").permitAll();
              routes.anyRequest().authenticated();
            });
  }
}
