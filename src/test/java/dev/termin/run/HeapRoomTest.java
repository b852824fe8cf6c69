package dev.termin.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class HeapRoomTest {
  private static final long MB = 1 << 20;

  private final HeapRoom room = new HeapRoom(160 * MB, new SimpleMeterRegistry());

  @Test
  void aRefusedClaimKeepsWhatItHadAndGetsRoomOnceAnotherCloses() {
    HeapRoom.Claim first = room.open();
    HeapRoom.Claim second = room.open();
    first.growTo(100 * MB);
    second.growTo(20 * MB);

    assertThatThrownBy(() -> second.growTo(60 * MB)).isInstanceOf(ExecutorFullException.class);
    assertThat(room.claimed()).isEqualTo(120 * MB);

    first.close();
    first.close();
    second.growTo(60 * MB);
    second.growTo(MB);
    assertThat(room.claimed()).isEqualTo(60 * MB);
  }

  @Test
  void theLargestClaimLeavesRoomForSmallOnesAlone() {
    room.open().growTo(Long.MAX_VALUE);

    room.open().growTo(MB);
    assertThat(room.claimed()).isEqualTo(151 * MB);
    assertThatThrownBy(() -> room.open().growTo(2 * MB)).isInstanceOf(ExecutorFullException.class);
  }

  @Test
  void aSolveGetsOnlyTheThreadsThatHaveRoom() {
    Footprint footprint = new Footprint(50 * MB, 20 * MB);
    SolveLimits all = SolveLimits.of(Duration.ofSeconds(1));
    HeapRoom.Claim claim = room.open();
    claim.growTo(footprint.bytes());

    assertThat(claim.addThreads(footprint, all, 64).threads()).isEqualTo(3);
    assertThat(room.claimed()).isEqualTo(90 * MB);
    assertThat(room.open().addThreads(new Footprint(1, 1), all, 64).threads()).isEqualTo(64);
  }

  @Test
  void aFootprintGoesByWhatABodyHoldsInAnyEncoding() {
    String orders = "{\"orders\": [" + "{},\n ".repeat(999) + "{}]}";
    Footprint dense = Footprint.ofJson(orders.getBytes(StandardCharsets.UTF_8));

    assertThat(dense.bytes())
        .isGreaterThan(300_000 + Footprint.ofJson(new byte[orders.length()]).bytes());
    assertThat(Footprint.ofJson(orders.getBytes(StandardCharsets.UTF_16)).bytesPerThread())
        .isEqualTo(dense.bytesPerThread());
    assertThat(
            Footprint.ofText("10 25 ".repeat(1_000).getBytes(StandardCharsets.UTF_16LE))
                .bytesPerThread())
        .isEqualTo(dense.bytesPerThread());
  }
}
