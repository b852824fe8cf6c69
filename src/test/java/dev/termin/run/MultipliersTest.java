package dev.termin.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class MultipliersTest {
  private static final String ORDERS =
      ", 'orders': [" + "{'operations': [{'machine': 'm'}]}, ".repeat(500) + "{}]}";

  @Test
  void aMachinesUnitsClaimHeapAndAResourcesCapacityDoesNot() {
    long plain = claim("{'machines': [{'id': 'm', 'capacity':   1}]" + ORDERS);

    assertThat(claim("{'machines': [{'id': 'm', 'capacity': 100}]" + ORDERS))
        .isGreaterThan(plain + 500 * 99 * 200);
    assertThat(claim("{'resources':[{'id': 'm', 'capacity': 100}]" + ORDERS)).isEqualTo(plain);
  }

  @Test
  void brokenJsonStillHasAFootprint() {
    assertThat(claim("{'machines': [{'capacity': 2}, }")).isPositive();
  }

  private static long claim(String json) {
    return Footprint.ofJson(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8)).bytes();
  }
}
