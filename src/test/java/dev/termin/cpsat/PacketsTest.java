package dev.termin.cpsat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacketsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 505, 506, 507, 1_012, 100_000})
  void messagesSurviveTextAfterEveryWrite(int length) throws IOException {
    byte[] message = new byte[length];
    new Random(length).nextBytes(message);
    ByteArrayOutputStream pipe =
        new ByteArrayOutputStream() {
          @Override
          public void write(byte[] packet) {
            assertThat(packet.length).isLessThanOrEqualTo(512);
            writeBytes(packet);
            writeBytes("native\nnoise\n".getBytes(UTF_8));
          }
        };
    Packets.write(message, pipe);
    Packets.write(message, pipe);

    Packets packets = new Packets(new ByteArrayInputStream(pipe.toByteArray()));

    assertThat(packets.read()).isEqualTo(message);
    assertThat(packets.read()).isEqualTo(message);
    assertThatThrownBy(packets::read).isInstanceOf(EOFException.class);
    assertThat(packets.strayText()).isEqualTo("native noise");
  }
}
