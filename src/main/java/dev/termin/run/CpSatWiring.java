package dev.termin.run;

import dev.termin.cpsat.ChildPool;
import dev.termin.cpsat.CpSat;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.function.Supplier;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The service's one {@link CpSat}, with its metrics and its health. */
@Configuration(proxyBeanMethods = false)
class CpSatWiring {
  @Bean
  CpSat cpSat(CpSatSettings settings, ExecutorSettings executor, MeterRegistry registry) {
    if (!settings.enabled()) {
      return CpSat.NONE;
    }
    ChildPool pool =
        ChildPool.start(settings.maxChildrenFor(executor.coresOrDefault()), settings.memory());
    countChildren("idle", () -> pool.census().idle(), registry);
    countChildren("busy", () -> pool.census().busy(), registry);
    FunctionCounter.builder("termin.cpsat.lost.children", pool, it -> (double) it.census().lost())
        .description("CP-SAT processes that died, or were killed for their time or memory")
        .register(registry);
    return pool;
  }

  /** Always up, since the service works without CP-SAT. */
  @Bean
  HealthIndicator cpSatHealthIndicator(CpSat cpSat) {
    return () ->
        cpSat
            .unavailability()
            .map(reason -> Health.up().withDetail("available", false).withDetail("reason", reason))
            .orElseGet(() -> Health.up().withDetail("available", true))
            .build();
  }

  private static void countChildren(String state, Supplier<Number> count, MeterRegistry registry) {
    Gauge.builder("termin.cpsat.children", count)
        .description("CP-SAT processes that have started")
        .tag("state", state)
        .register(registry);
  }
}
