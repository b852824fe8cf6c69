package dev.termin.web.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;

/** No test here opens a port. */
class ListeningAddressTest {
  private static final String KEY = "0123456789abcdef";

  @Test
  void withoutKeysEveryPortIsOnLoopback() {
    assertThat(checked("server.address=").getProperty("server.address")).isEqualTo("127.0.0.1");
    assertThat(checked("server.address=::1").getProperty("server.address"))
        .isEqualTo("0:0:0:0:0:0:0:1");
    assertThat(checked("server.port=8080").getProperty("management.server.address")).isNull();
    assertThat(checked("management.server.port=9090").getProperty("management.server.address"))
        .isEqualTo("127.0.0.1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "termin.security.api-keys.erp=" + KEY,
        "termin.security.authentication=off",
        "termin.security.authentication=false"
      })
  void keysOrTheSwitchLeaveTheAddressToTheOperator(String setting) {
    assertThat(checked(setting).getProperty("server.address")).isNull();
    assertThat(checked(setting + " server.address=0.0.0.0").getProperty("server.address"))
        .isEqualTo("0.0.0.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "server.address=0.0.0.0 | no API key",
        "server.address=:: | no API key",
        "management.server.port=9090 management.server.address=0.0.0.0 | management.server.address is",
        "termin.security.api-keys.erp=01234567 | at least 16",
        "termin.security.api-keys.erp= | at least 16",
        "termin.security.api-keys.erp=${UNSET_VARIABLE_OF_A_KEY} | at least 16",
        "termin.security.api-keys=KEY16 | no name",
        "termin.security.api-keys.a=KEY16 termin.security.api-keys.b=KEY16 | are the same",
        "termin.security.api-keys.a=KEY16 termin.security.authentication=off | authentication is off"
      })
  void unsafeSettingsAreRefusedWithoutQuotingAKey(String settings, String reason) {
    assertThatThrownBy(() -> checked(settings.replace("KEY16", KEY)))
        .isInstanceOf(UnsafeSettingsException.class)
        .hasMessageContaining(reason)
        .hasMessageNotContaining("01234567");
  }

  @Test
  void keysComeFromTheEnvironmentToo() {
    MockEnvironment environment = new MockEnvironment();
    environment
        .getPropertySources()
        .addFirst(
            new SystemEnvironmentPropertySource(
                "systemEnvironment", Map.of("TERMIN_SECURITY_APIKEYS_ERP", KEY + "\n")));

    assertThat(new ApiKeys(environment).ownerOf(KEY)).isEqualTo("erp");
  }

  @Test
  void theCheckIsPartOfEveryStart() {
    SpringApplication application = new SpringApplication(Object.class);
    application.setWebApplicationType(WebApplicationType.NONE);

    assertThatThrownBy(() -> application.run("--server.address=0.0.0.0"))
        .isInstanceOf(UnsafeSettingsException.class);
  }

  private static MockEnvironment checked(String settings) {
    MockEnvironment environment = new MockEnvironment();
    for (String setting : settings.split(" ", -1)) {
      String[] sides = setting.split("=", 2);
      environment.setProperty(sides[0], sides[1]);
    }
    new ListeningAddress().postProcessEnvironment(environment, new SpringApplication());
    return environment;
  }
}
