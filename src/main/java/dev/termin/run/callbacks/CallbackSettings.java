package dev.termin.run.callbacks;

import jakarta.validation.constraints.Positive;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.validation.annotation.Validated;

/**
 * Where callbacks may go, and how they are sent.
 *
 * @param allowedHosts each a {@code host}, for any port, or a {@code host:port}; none by default
 * @param secret the key of the signatures; required once a host is allowed
 * @param timeout for the receiver's answer
 * @param firstRetry the pause after the first failure; it doubles each time, up to an hour
 * @param maxTries when to give up; the default lasts about a day
 */
@Validated
@ConfigurationProperties("termin.callbacks")
public record CallbackSettings(
    @DefaultValue List<String> allowedHosts,
    @DefaultValue("") String secret,
    @DefaultValue("10s") @DurationUnit(ChronoUnit.SECONDS) Duration timeout,
    @DefaultValue("1s") @DurationUnit(ChronoUnit.SECONDS) Duration firstRetry,
    @DefaultValue("36") @Positive int maxTries) {
  private static final int MAX_URL_LENGTH = 2000;
  private static final int MAX_PORT = 65_535;
  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

  public CallbackSettings {
    if (!allowedHosts.isEmpty() && secret.isBlank()) {
      throw new IllegalArgumentException(
          "termin.callbacks.allowed-hosts needs termin.callbacks.secret, to sign with");
    }
  }

  /** Why no callback may go to this URL; empty if one may. It looks up no name. */
  public Optional<String> objectionTo(String url) {
    if (url.length() > MAX_URL_LENGTH) {
      return Optional.of("Must be at most " + MAX_URL_LENGTH + " characters long.");
    }
    URI uri;
    try {
      uri = new URI(url);
    } catch (URISyntaxException malformed) {
      return Optional.of("Is not a URL: " + malformed.getReason() + ".");
    }
    boolean secure = "https".equalsIgnoreCase(uri.getScheme());
    String host = uri.getHost();
    if (!(secure || "http".equalsIgnoreCase(uri.getScheme()))
        || host == null
        || uri.getPort() > MAX_PORT) {
      return Optional.of("Must be an http or https URL with a valid host and port.");
    }
    if (uri.getRawUserInfo() != null) {
      return Optional.of("Must have no user or password before the host.");
    }
    int defaultPort = secure ? 443 : 80;
    String withPort = host + ":" + (uri.getPort() < 0 ? defaultPort : uri.getPort());
    return allowedHosts.stream()
            .anyMatch(it -> it.equalsIgnoreCase(host) || it.equalsIgnoreCase(withPort))
        ? Optional.empty()
        : Optional.of("Its host is not on the operator's list, termin.callbacks.allowed-hosts.");
  }

  Duration pauseAfter(int failures) {
    Duration pause = firstRetry.multipliedBy(1L << Math.min(failures - 1, 30));
    return pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE;
  }

  /** Without the secret. */
  @Override
  public String toString() {
    return "CallbackSettings" + allowedHosts;
  }
}
