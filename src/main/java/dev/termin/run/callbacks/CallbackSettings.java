package dev.termin.run.callbacks;

import jakarta.validation.constraints.Positive;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.validation.annotation.Validated;

/**
 * Where callbacks may go, and how they are sent.
 *
 * @param allowedHosts each a {@code host}, for any port, or a {@code host:port}; none by default
 * @param secret signs the callbacks of every API key that has no secret of its own
 * @param secrets by the name of an API key: its own secret, or several while one is rotated
 * @param timeout for the receiver's answer
 * @param firstRetry the pause after the first failure; it doubles each time, up to an hour
 * @param maxTries when to give up; the default lasts about a day
 */
@Validated
@ConfigurationProperties("termin.callbacks")
public record CallbackSettings(
    @DefaultValue List<String> allowedHosts,
    @DefaultValue("") String secret,
    @DefaultValue Map<String, String> secrets,
    @DefaultValue("10s") @DurationUnit(ChronoUnit.SECONDS) Duration timeout,
    @DefaultValue("1s") @DurationUnit(ChronoUnit.SECONDS) Duration firstRetry,
    @DefaultValue("36") @Positive int maxTries) {
  private static final int MAX_URL_LENGTH = 2000;
  private static final int MAX_PORT = 65_535;
  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

  public CallbackSettings {
    if (!allowedHosts.isEmpty() && secret.isBlank() && secrets.isEmpty()) {
      throw new IllegalArgumentException(
          "termin.callbacks.allowed-hosts needs termin.callbacks.secret or termin.callbacks.secrets.<name>, to sign with");
    }
    secrets.forEach(
        (name, given) -> {
          if (split(given).contains("")) {
            throw new IllegalArgumentException(
                "termin.callbacks.secrets." + name + " has an empty secret");
          }
        });
  }

  /** Why no callback of this owner may go to the URL; empty if one may. It looks up no name. */
  public Optional<String> objectionTo(String url, @Nullable String owner) {
    return objectionTo(url)
        .or(
            () ->
                secretsOf(owner).isEmpty()
                    ? Optional.of(
                        "The operator has given your key no secret to sign with, under termin.callbacks.secrets.")
                    : Optional.empty());
  }

  /** The owner's own secrets, or else the shared one. */
  List<String> secretsOf(@Nullable String owner) {
    String own = owner == null ? null : secrets.get(owner);
    if (own != null) {
      return split(own);
    }
    return secret.isBlank() ? List.of() : List.of(secret);
  }

  private static List<String> split(String secrets) {
    return Stream.of(secrets.split(",", -1)).map(String::strip).toList();
  }

  private Optional<String> objectionTo(String url) {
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

  /** Without the secrets. */
  @Override
  public String toString() {
    return "CallbackSettings" + allowedHosts;
  }
}
