package dev.termin.run.database;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.springframework.stereotype.Component;

/**
 * Libraries log a stack trace for each statement that an outage fails, perhaps onto the disk that
 * is full. This lets one through per minute, and all that have another cause.
 */
@Component
final class OutageLogLimit extends TurboFilter implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMinutes(1);
  private static final List<String> LIBRARIES =
      List.of("com.github.kagkarlsson.", "com.zaxxer.hikari.", "org.springframework.transaction.");

  private Instant quietUntil = Instant.MIN;

  OutageLogLimit() {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logs) {
      logs.addTurboFilter(this);
    }
  }

  @Override
  public FilterReply decide(
      @Nullable Marker marker,
      Logger logger,
      Level level,
      @Nullable String format,
      @Nullable Object @Nullable [] values,
      @Nullable Throwable thrown) {
    Object last =
        thrown == null && values != null && values.length > 0 ? values[values.length - 1] : thrown;
    boolean limited =
        last instanceof Throwable failure
            && level.isGreaterOrEqual(logger.getEffectiveLevel())
            && LIBRARIES.stream().anyMatch(logger.getName()::startsWith)
            && Outages.explain(failure);
    return limited && !takeTurn() ? FilterReply.DENY : FilterReply.NEUTRAL;
  }

  @Override
  public void close() {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logs) {
      logs.getTurboFilterList().remove(this);
    }
  }

  private synchronized boolean takeTurn() {
    Instant now = Instant.now();
    if (now.isBefore(quietUntil)) {
      return false;
    }
    quietUntil = now.plus(PAUSE);
    return true;
  }
}
