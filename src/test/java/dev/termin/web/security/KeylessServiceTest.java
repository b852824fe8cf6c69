package dev.termin.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.web.RawConnection;
import dev.termin.web.ServiceTest;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeylessServiceTest extends ServiceTest {
  private static final String ORDERS = "{\"orders\": [{\"id\": \"A\", \"duration\": 1}]}";

  @ParameterizedTest
  @CsvSource({
    "localhost:8080, Accept: */*, 200",
    "[::1]:8080, Accept: */*, 200",
    "127.0.0.1:8080, Origin: http://127.0.0.1:8080, 200",
    "localhost:8080, Origin: http://localhost:3000, 403",
    "localhost:8080, Origin: https://shop.example, 403",
    "localhost:8080, Origin: null, 403",
    "shop.example:8080, X-Forwarded-Host: localhost, 403",
    "localhost:8080, Origin: http://erp.example|X-Forwarded-Host: erp.example, 200",
    "localhost:8080, Origin: http://shop.example|X-Forwarded-Host: erp.example, 403",
    "shop.example:8080, Origin: http://shop.example:8080, 403",
    "127.0.0.1.shop.example, Accept: */*, 403",
    "localhost.shop.example, Accept: */*, 403"
  })
  void servesLocalProgramsAndItsOwnPagesAlone(String host, String header, int status)
      throws IOException {
    try (RawConnection connection = new RawConnection(port())) {
      connection.send(
          "POST /api/v1/due-dates/common/solve HTTP/1.1\r\nHost: %s\r\n%s\r\nContent-Length: %d\r\n\r\n%s"
              .formatted(host, header.replace("|", "\r\n"), ORDERS.length(), ORDERS));
      RawConnection.Reply reply = connection.reply();

      assertThat(reply.status()).isEqualTo(status);
      assertThat(reply.headers())
          .containsEntry("x-content-type-options", "nosniff")
          .containsKey("content-security-policy")
          .doesNotContainKey("set-cookie");
    }
  }
}
