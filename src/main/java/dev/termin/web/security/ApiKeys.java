package dev.termin.web.security;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/**
 * The configured keys, of which only digests are kept. They are not bound as a properties bean,
 * because Spring prints a value that fails to bind.
 */
final class ApiKeys {
  /** Who may call. */
  enum Access {
    /** Those with a key. */
    BY_KEY,
    /** No key is configured: programs on this machine. */
    LOCAL,
    /** The operator has turned authentication off. */
    OPEN
  }

  static final String KEYS = "termin.security.api-keys";
  static final String AUTHENTICATION = "termin.security.authentication";

  private static final int SHORTEST_KEY = 16;
  private static final Pattern NAME = Pattern.compile("[\\w.-]{1,64}");
  private static final Pattern BEARER_TOKEN = Pattern.compile("[\\w.~+/-]+=*");
  private static final String HOW_TO_SET =
      "Make a key with `openssl rand -hex 32`, and set it as "
          + KEYS
          + ".<name> or TERMIN_SECURITY_APIKEYS_<NAME>.";

  private enum Switch {
    ON,
    OFF
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared as a record.
  private record Key(String owner, byte[] digest) {}

  private final List<Key> keys = new ArrayList<>();
  private final Access access;

  /** Throws {@link UnsafeSettingsException} for keys that are weak, ambiguous or without effect. */
  ApiKeys(Environment environment) {
    Binder settings = Binder.get(environment);
    if (settings.bind(KEYS, String.class).isBound()) {
      throw new UnsafeSettingsException("An API key has no name.", HOW_TO_SET);
    }
    settings
        .bind(KEYS, Bindable.mapOf(String.class, String.class))
        .orElse(Map.of())
        .forEach(this::add);
    boolean off = settings.bind(AUTHENTICATION, Switch.class).orElse(Switch.ON) == Switch.OFF;
    if (off && !keys.isEmpty()) {
      throw new UnsafeSettingsException(
          "API keys are configured, but authentication is off.",
          "Remove either the keys or " + AUTHENTICATION + "=off.");
    }
    access = off ? Access.OPEN : keys.isEmpty() ? Access.LOCAL : Access.BY_KEY;
  }

  Access access() {
    return access;
  }

  boolean hasName(String name) {
    return keys.stream().anyMatch(key -> key.owner().equals(name));
  }

  /** The key's name, or null. The time taken tells nothing about any configured key. */
  @Nullable String ownerOf(String presented) {
    byte[] digest = digestOf(presented);
    String owner = null;
    for (Key key : keys) {
      if (MessageDigest.isEqual(key.digest(), digest)) {
        owner = key.owner();
      }
    }
    return owner;
  }

  private void add(String name, String commaSeparatedKeys) {
    if (!NAME.matcher(name).matches()) {
      throw new UnsafeSettingsException(
          "The name of an API key must have 1 to 64 letters, digits, dots, dashes or underscores.",
          HOW_TO_SET);
    }
    for (String given : commaSeparatedKeys.split(",", -1)) {
      String key = given.strip();
      if (key.length() < SHORTEST_KEY || !BEARER_TOKEN.matcher(key).matches()) {
        throw new UnsafeSettingsException(
            "The API key '%s' must have at least %d characters: letters, digits and -._~+/="
                .formatted(name, SHORTEST_KEY),
            HOW_TO_SET);
      }
      String other = ownerOf(key);
      if (other != null && !other.equals(name)) {
        throw new UnsafeSettingsException(
            "The API keys '%s' and '%s' are the same.".formatted(other, name), HOW_TO_SET);
      }
      keys.add(new Key(name, digestOf(key)));
    }
  }

  private static byte[] digestOf(String key) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(key.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
