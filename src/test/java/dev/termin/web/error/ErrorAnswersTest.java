package dev.termin.web.error;

import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.run.ExecutorFullException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;

class ErrorAnswersTest {
  @Test
  void aFullExecutorIs429WithRetryAfter() {
    var answer = new ErrorAnswers().busy(new ExecutorFullException(Duration.ofSeconds(7)));

    assertThat(answer.getStatusCode().value()).isEqualTo(429);
    assertThat(answer.getHeaders().getFirst("Retry-After")).isEqualTo("7");
    assertThat(answer.getHeaders().getContentType()).isEqualTo(MediaType.APPLICATION_PROBLEM_JSON);
  }
}
