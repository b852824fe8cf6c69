package dev.termin.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.MemoryLease;
import dev.termin.web.ServiceTest;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReservedTablesTest extends ServiceTest {
  @Test
  void withoutRoomForItsTablesAnExactMethodGivesWayToTheSearch() {
    Random random = new Random(1);
    String orders =
        IntStream.range(0, 16)
            .mapToObj(
                i ->
                    "{'id': '%d', 'duration': %d, 'release': %d, 'tardinessRate': %d}"
                        .formatted(
                            i, 1 + random.nextInt(99), random.nextInt(400), 1 + random.nextInt(9)))
            .collect(Collectors.joining(","));
    String request = "{'dueDate': 300, 'orders': [" + orders + "]}";
    String solve = "/api/v1/due-dates/common/solve?threads=1&timeLimitSeconds=60&workLimit=3000000";

    try (MemoryLease others = MemoryLease.empty()) {
      assertThat(others.extend(MemoryLease.TOTAL_BYTES - MemoryLease.leasedBytes())).isTrue();
      assertThat(post(solve, request).ok().get("status").asString()).isEqualTo("FEASIBLE");
    }
    assertThat(post(solve, request).ok().get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(MemoryLease.leasedBytes()).isZero();
  }
}
