package dev.termin.run.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class OutageLogLimitTest {
  @Test
  void dropsOnlyTheRepeatsThatALibraryLogsOfAnOutage(CapturedOutput log) {
    Logger library = LoggerFactory.getLogger("com.github.kagkarlsson.scheduler.Scheduler");
    SQLException fullDisk = new SQLException("full", "53100");
    OutageLogLimit limit = new OutageLogLimit();
    try (limit) {
      library.error("Repeat 0", fullDisk);
      library.error("Repeat 1", fullDisk);
      library.error("Repeat {}", 2, new IllegalStateException(fullDisk));
      library.error("Bad syntax", new SQLException("syntax", "42000"));
      LoggerFactory.getLogger(Database.class).error("Our own", fullDisk);
    }

    assertThat(log.getAll())
        .contains("Bad syntax", "Our own")
        .doesNotContain("Repeat 1", "Repeat 2");
  }
}
