package dev.termin.web.security;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.actuate.autoconfigure.web.server.ManagementPortType;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Keeps a service without keys on loopback. It runs before anything is opened or bound. */
final class ListeningAddress implements EnvironmentPostProcessor {
  private static final String SERVER = "server.address";
  private static final String MANAGEMENT = "management.server.address";

  @Override
  public void postProcessEnvironment(
      ConfigurableEnvironment environment, SpringApplication application) {
    if (new ApiKeys(environment).access() != ApiKeys.Access.LOCAL) {
      return;
    }
    Map<String, Object> addresses = new HashMap<>();
    addresses.put(SERVER, loopback(environment, SERVER));
    String management = loopback(environment, MANAGEMENT);
    // A port of its own does not inherit the server's address.
    if (ManagementPortType.get(environment) == ManagementPortType.DIFFERENT) {
      addresses.put(MANAGEMENT, management);
    }
    environment.getPropertySources().addFirst(new MapPropertySource("loopback", addresses));
  }

  /** The address as a literal, so that what is bound is what was checked. */
  private static String loopback(ConfigurableEnvironment environment, String setting) {
    String given = environment.getProperty(setting, "").strip();
    if (given.isEmpty()) {
      return "127.0.0.1";
    }
    try {
      InetAddress address = InetAddress.getByName(given);
      if (address.isLoopbackAddress()) {
        return address.getHostAddress();
      }
    } catch (UnknownHostException unknown) {
      throw new UnsafeSettingsException(
          setting + " is " + given + ", which is not an address.", "Correct it, or remove it.");
    }
    throw new UnsafeSettingsException(
        "%s is %s, but no API key is configured: anyone who reaches it could use the service."
            .formatted(setting, given),
        "Set %s.<name> to a key, or remove %s to listen on loopback. If a gateway checks the callers, set %s=off."
            .formatted(ApiKeys.KEYS, setting, ApiKeys.AUTHENTICATION));
  }
}
